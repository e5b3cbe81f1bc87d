package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.autoconfigure.TextCatalogAutoConfiguration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

class FailedStartTest {

    @Test
    void theWatcherStopsIfTheLastStepOfStartUpFails() {
        List<Thread> watchers = new ArrayList<>();
        AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
        TestPropertyValues.of("textcat.reload.enabled=true").applyTo(context);
        context.register(TextCatalogAutoConfiguration.class);
        context.addApplicationListener(event -> {
            Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().equals("textcat-watcher"))
                    .forEach(watchers::add);
            throw new IllegalStateException("from a listener");
        });

        assertThatThrownBy(context::refresh).hasMessage("from a listener");
        assertThat(watchers).isNotEmpty().noneMatch(Thread::isAlive);
    }
}
