package example;

import java.util.concurrent.CompletableFuture;
import org.springframework.scheduling.annotation.Async;
import org.springframework.stereotype.Service;

@Service
class Texter {
    private final Emails emails;

    Texter(Emails emails) {
        this.emails = emails;
    }

    @Async
    CompletableFuture<Email> write(Order order) {
        return CompletableFuture.completedFuture(emails.shipped(order, order.locale(), order.zone()));
    }
}
