package io.github.textcat.template;

import java.time.ZoneId;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Whom one call writes for.
 *
 * @param chosen false if the locale is the root locale only because nobody gave one
 * @param fixedZone null to take the surroundings' zone
 */
public record Audience(
        Locale locale,
        boolean chosen,
        @Nullable ZoneId fixedZone,
        @Nullable UnaryOperator<String> escaper,
        Surroundings surroundings) {

    ZoneId zone() {
        return fixedZone != null ? fixedZone : surroundings.zone();
    }
}
