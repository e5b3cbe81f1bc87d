package example;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;

record Order(int id, String name, String email, Locale locale, ZoneId zone, List<String> items, Instant due) {}
