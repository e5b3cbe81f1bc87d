package io.github.textcat.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.context.ApplicationContext;

/**
 * The email recipe at the size of a real project: each email has a subject, a text and an HTML part that includes a
 * stylesheet, and its sentences are in 30 languages.
 */
public final class EmailProject {

    /** What a tenant overrides. */
    public enum Overrides {
        /** The three sentences that all emails include, in the base file and in German. */
        SENTENCES,
        /** Those, and the header and footer of every HTML part, which have includes. */
        LAYOUT
    }

    static final List<String> LANGUAGES = List.of(
            "de fr es it pt nl sv da fi pl cs sk hu ro bg el tr ru uk ja ko zh th vi id hi ar he ca hr".split(" "));

    private static final String MARKUP = """
            [mail#.subject]
            {include.mail#.title}

            [mail#.text]
            {include.hello}

            {include.mail#.intro}

            {items,each,item{- {item}}}

            {due,if,then{{include.mail#.due}}}

            {include.track}: {include.track.url}

            {include.signature}

            [mail#.html]
            {include.top.html}
            <p>{include.mail#.intro}</p>
            <ul>{items,each,item{<li>{item}</li>} between{}}</ul>
            {due,if,then{<p>{include.mail#.due}</p>}}
            <a href="{include.track.url}">{include.track}</a>
            {include.bottom.html}

            """;
    private static final String LAYOUT = """
            [top.html]
            <html><head><style>{include.style.html}</style></head><body><h1>{include.hello}</h1>

            [bottom.html]
            <p>{include.signature}</p></body></html>

            [track.url]
            https://shop.example/track?order={id,url}

            [style.html]
            """;
    private static final String OWN_LAYOUT = """
            [top.html]
            <html><head><style>{include.style.html} h1 { color: teal; }</style></head>
            <body><img src="/@.png"><h1>{include.hello}</h1>

            [bottom.html]
            <footer>{include.signature}</footer></body></html>
            """;
    private static final String SHARED_SENTENCES = """
            [hello]
            Hello {name} (@),

            [track]
            Track your order (@)

            [signature]
            The team (@)

            """;
    private static final String SENTENCES = """
            [mail#.title]
            Order {id} has news (@)

            [mail#.intro]
            We have packed order {id} for you (@).

            [mail#.due]
            Expect it at {due,time,HH:mm} (@).

            """;
    // One method for each part, which every release with includes can run.
    private static final String METHODS = """
            String mail#Subject(Order order, Locale locale);
            String mail#Text(Order order, Locale locale);
            String mail#Html(Order order, Locale locale);
            """;
    private static final String APPLICATION = """
            package app;

            import java.time.Instant;
            import java.util.List;
            import java.util.Locale;

            @org.springframework.boot.autoconfigure.SpringBootApplication
            public class App {
                public record Order(int id, String name, List<String> items, Instant due) {}

                @io.github.textcat.spring.TextBundle("emails")
                public interface Emails {
                    %s
                }

                public static void main(String[] args) {
                    org.springframework.boot.SpringApplication.run(App.class, args);
                }
            }""";

    private final int emails;

    /** The application's classes, and its catalogs in {@code textcat}. */
    final Path root;

    EmailProject(Path root, int emails, int cssKilobytes) throws IOException {
        this.root = root;
        this.emails = emails;
        Files.createDirectories(root.resolve("textcat"));
        Files.writeString(catalog("emails"), forEachEmail(MARKUP) + LAYOUT + css(cssKilobytes));
        String sentences = SHARED_SENTENCES + forEachEmail(SENTENCES);
        Files.writeString(catalog("wording"), sentences.replace("@", "en"));
        for (String language : LANGUAGES) {
            Files.writeString(catalog("wording_" + language), sentences.replace("@", language));
        }
        Path source = Files.writeString(root.resolve("App.java"), APPLICATION.formatted(forEachEmail(METHODS)));
        Jvm.compile(source, System.getProperty("java.class.path"));
    }

    void addTenants(Overrides overrides, int first, int count) throws IOException {
        Files.createDirectories(root.resolve("tenants"));
        for (int tenant = first; tenant < first + count; tenant++) {
            Path folder = Files.createDirectory(tenant(tenant));
            String sentences = SHARED_SENTENCES.replace("The team", "The team of {order.name} at " + tenant);
            Files.writeString(folder.resolve("wording.txt"), sentences.replace("@", "en"));
            Files.writeString(folder.resolve("wording_de.txt"), sentences.replace("@", "de"));
            if (overrides == Overrides.LAYOUT) {
                Files.writeString(folder.resolve("emails.txt"), OWN_LAYOUT.replace("@", "t" + tenant));
            }
        }
    }

    Path tenant(int number) {
        return root.resolve("tenants/t" + number);
    }

    Path catalog(String name) {
        return root.resolve("textcat/" + name + ".txt");
    }

    private String forEachEmail(String text) {
        return IntStream.range(0, emails)
                .mapToObj(number -> text.replace("mail#", "mail" + number))
                .collect(Collectors.joining());
    }

    private static String css(int kilobytes) {
        StringBuilder css = new StringBuilder("body { font-family: serif; }\n");
        for (int rule = 0; css.length() < kilobytes * 1024; rule++) {
            css.append(".box%d { margin: %dpx; color: #333; }\n".formatted(rule, rule % 20));
        }
        return css.toString();
    }

    /** Calls every method in every language, as an application that has been running would have. */
    static void callAll(ApplicationContext context) throws ReflectiveOperationException {
        Class<?> bundle = context.getClassLoader().loadClass("app.App$Emails");
        Object order = context.getClassLoader()
                .loadClass("app.App$Order")
                .getConstructors()[0]
                .newInstance(7, "Ada", List.of("Tea", "Cake"), Instant.EPOCH);
        for (Method method : bundle.getMethods()) {
            for (String language : LANGUAGES) {
                Object text = method.invoke(context.getBean(bundle), order, Locale.forLanguageTag(language));
                assertThat(text.toString()).contains("(" + language + ")");
            }
        }
    }
}
