package io.github.textcat.internal.value;

import java.time.ZoneId;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The locale, zone and escaper of one call.
 *
 * @param hasLocale false if the locale is the root locale only because the call, the thread and the settings give none
 * @param fixedZone null to take the default zone
 */
public record FormatContext(
        Locale locale,
        boolean hasLocale,
        @Nullable ZoneId fixedZone,
        @Nullable UnaryOperator<String> escaper,
        FormatDefaults defaults) {

    /** For trying a format out. */
    public static final FormatContext TRIAL =
            new FormatContext(Locale.US, true, null, null, FormatDefaults.standalone(null));

    ZoneId zone() {
        return fixedZone != null ? fixedZone : defaults.zone();
    }
}
