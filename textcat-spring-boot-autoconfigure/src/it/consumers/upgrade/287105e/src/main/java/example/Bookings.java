package example;

import io.github.textcat.spring.TextBundle;
import io.github.textcat.spring.TextTenantResolver;
import java.util.Locale;
import org.springframework.stereotype.Component;

/** Uses the fifth release's API. A change here to keep it passing would hide a break. */
@TextBundle("bookings")
interface Bookings {

    String bookedHtml(String note, Locale locale);

    /** Says which tenant is current. */
    @Component
    class Tenant implements TextTenantResolver {
        static final ThreadLocal<String> ID = new ThreadLocal<>();

        @Override
        public String currentTenant() {
            return ID.get();
        }
    }
}
