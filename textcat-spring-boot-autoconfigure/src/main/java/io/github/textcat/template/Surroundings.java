package io.github.textcat.template;

import java.time.ZoneId;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What an application gives all of its calls: a time zone, and somewhere to mention a doubtful call. */
public final class Surroundings {

    /** For text that is compiled afresh at each call, and so can't remember what it has said. */
    public static final Surroundings SILENT = new Surroundings(ZoneId::systemDefault, message -> {});

    private final Supplier<ZoneId> zone;
    private final Consumer<String> log;
    private final AtomicBoolean localeMentioned = new AtomicBoolean();

    public Surroundings(Supplier<ZoneId> zone, Consumer<String> log) {
        this.zone = zone;
        this.log = log;
    }

    public static Surroundings standalone() {
        return new Surroundings(
                ZoneId::systemDefault,
                message -> System.getLogger("io.github.textcat").log(System.Logger.Level.WARNING, message));
    }

    ZoneId zone() {
        return zone.get();
    }

    void log(String message) {
        log.accept(message);
    }

    /** One line says it for every entry, since they all have one mend. */
    boolean shouldMentionLocale() {
        return !localeMentioned.get() && localeMentioned.compareAndSet(false, true);
    }
}
