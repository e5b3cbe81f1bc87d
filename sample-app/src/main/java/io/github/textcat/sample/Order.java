package io.github.textcat.sample;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Currency;
import java.util.List;

/** What the email is about. Its components and getters are the names that the text can use. */
record Order(
        int id, Customer customer, List<Line> lines, Currency currency, Instant due, String trackingId, String coupon) {

    record Customer(String name) {}

    record Line(String name, int count, BigDecimal price) {}

    static Order example(String name, int teas, String coupon) {
        return new Order(
                12345,
                new Customer(name),
                List.of(
                        new Line("Sencha", teas, new BigDecimal("11.50")),
                        new Line("Tetsubin", 1, new BigDecimal("1200.00"))),
                Currency.getInstance("USD"),
                Instant.now().plus(Duration.ofDays(3)).truncatedTo(ChronoUnit.HOURS),
                "a+b/c",
                coupon);
    }

    public int getCount() {
        return lines.stream().mapToInt(Line::count).sum();
    }

    public BigDecimal getTotal() {
        return lines.stream()
                .map(line -> line.price().multiply(BigDecimal.valueOf(line.count())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
