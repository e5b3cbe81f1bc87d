package io.github.textcat;

import static io.github.textcat.PlaceholdersTest.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.StringReader;
import java.lang.ref.WeakReference;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.core.OverridingClassLoader;
import org.springframework.web.util.HtmlUtils;

/** Records, beans, paths and {@code each}. */
class PathsAndLoopsTest {

    record Customer(String name) {}

    record Line(String name, int count, List<String> notes) {}

    record Order(Customer customer, List<Line> lines, Optional<Customer> payer, Map<String, Object> extra) {}

    static class Bean extends Exception {
        private static final long serialVersionUID = 1L;

        public String field = "field";

        public String getURL() {
            return "url";
        }

        public boolean isActive() {
            return true;
        }

        public String getBroken() {
            throw new IllegalStateException("no session");
        }

        public Class<?> getType() {
            return Bean.class;
        }

        public String getWith(String argument) {
            return argument;
        }

        public static String getShared() {
            return "static";
        }

        public String delete() {
            return "deleted";
        }

        String getHidden() {
            return "hidden";
        }
    }

    private static final Order ORDER = new Order(
            new Customer("Ada"),
            List.of(new Line("<Tea>", 1, List.of("a", "b")), new Line("R&D", 2, List.of())),
            Optional.of(new Customer("Bob")),
            Map.of("a.b", "whole", "a", Map.of("b", "stepwise", "c", "inner")));

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {customer.name} {payer.name}                                   ~ Ada Bob
            {extra.a.b} {extra.a.c}                                        ~ whole inner
            {"who": "{customer.name}", "tags": {}}                         ~ {"who": "Ada", "tags": {}}
            {lines,each,l{{l.count,plural,one{a} other{#}} {l.name}}}      ~ a <Tea>|2 R&D
            {lines,each,l{{l.notes,each,n{{l.count}{n}} between{+} empty{-}}} between{, }} ~ 1a+1b, -
            {lines, each, customer{{customer.name}} between{{customer.name}}} ~ <Tea>AdaR&D
            {lines,each,l{({l.notes,list,or})}} {{lines,list}}             ~ (a or b)|() {lines,list}
            """)
    void aSingleRecordFillsNamesAndPaths(String entry, String result) {
        assertThat(text(entry).format(ORDER)).isEqualTo(result.replace("|", System.lineSeparator()));
    }

    @Test
    void aPathStartsAtAMapsKeyUnlessOneIsSpeltWhole() {
        Text text = text("{order.customer.name}");
        assertThat(text.format(Map.of("order", ORDER))).isEqualTo("Ada");
        assertThat(text.format((Object) Map.of("order", ORDER, "order.customer.name", "whole")))
                .isEqualTo("whole");
    }

    @Test
    void aNumberedPlaceholderKeepsASingleRecordPositional() {
        assertThat(text("{0} {name}").format(new Customer("Ada"))).isEqualTo("Customer[name=Ada] {name}");
        assertThat(text("{0,each,c{{c.name}} between{/}}")
                        .format((Object) new Customer[] {ORDER.customer(), new Customer("Bob")}))
                .isEqualTo("Ada/Bob");
    }

    @Test
    void eachJoinsWithTheCatalogsLineBreak() {
        assertThat(TextCatalog.load(
                                new StringReader("[t]\n{0,each,n{{n}}}"),
                                ReadOptions.defaults().withNewline(Newline.CRLF))
                        .text("t")
                        .format(new int[] {1, 2}))
                .isEqualTo("1\r\n2");
    }

    @Test
    void anEscaperSeesEachValueOnceAndNoMarkup() {
        Text rows = text(
                "<table>{lines,each,l{<tr><td>{l.name}</td><td>{l.count,plural,other{<b>#</b>}}{l.notes,list}</td></tr>} between{<!-- -->}}</table>");
        assertThat(rows.escaping(value -> "«" + HtmlUtils.htmlEscape(value) + "»")
                        .format(ORDER))
                .isEqualTo(
                        "<table><tr><td>«&lt;Tea&gt;»</td><td><b>«1»</b>«a» and «b»</td></tr><!-- --><tr><td>«R&amp;D»</td><td><b>«2»</b></td></tr></table>");
    }

    @Test
    void aBeansGettersAreItsProperties() {
        assertThat(text("{URL} {active} {isActive}").format(new Bean())).isEqualTo("url true true");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class",
                "type.classLoader",
                "type.name",
                "message",
                "stackTrace",
                "field",
                "with",
                "shared",
                "delete",
                "hidden",
                "URL.bytes",
                "URL.empty",
                "hashCode"
            })
    void nothingElseIsReachable(String path) {
        assertThatThrownBy(() -> text("{b." + path + "}").format(Map.of("b", new Bean())))
                .isInstanceOf(TextCatalogException.class)
                .hasMessageFindingMatch("has no property|is no record component or getter");
    }

    interface Named {
        String getName();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aProxyHasItsTargetsPropertiesAndNoneOfItsOwn(boolean subclass) {
        ProxyFactory factory = subclass ? new ProxyFactory(new Bean()) : new ProxyFactory((Named) () -> "url");
        factory.setProxyTargetClass(subclass);
        Map<String, Object> proxy = Map.of("p", factory.getProxy());
        assertThat(text(subclass ? "{p.URL}" : "{p.name}").format(proxy)).isEqualTo("url");
        for (String path : List.of("targetSource", "callbacks", "decoratedClass")) {
            assertThatThrownBy(() -> text("{p." + path + "}").format(proxy)).hasMessageContaining("has no property");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {order.custmer.name}            ~ PathsAndLoopsTest$Order has no property 'custmer'; did you mean customer?
            {empty.customer.name}           ~ empty.customer is null
            {empty.payer.name}              ~ empty.payer is null
            {order.lines,each,l{{line.name}}} ~ The element of this loop is called l
            {order.extra.z}                 ~ no String key 'z'
            {bean.broken}                   ~ getBroken() threw java.lang.IllegalStateException: no session
            {order,each,x{}}                ~ needs an Iterable or an array
            {order.lines,each,a{} b{}}      ~ one branch with a plain name
            {order.lines,each,l{{l.nmae}}}  ~ did you mean name?
            {order.zzz}                     ~ or a public getter: customer,
            {empty.customer,number}         ~ put the placeholder inside an 'if'
            {order.customer,number}         ~ change the placeholder's type
            """)
    void anErrorHasItsLineAndNamesTheStep(String entry, String why) {
        Map<String, Object> values =
                Map.of("order", ORDER, "empty", new Order(null, null, Optional.empty(), null), "bean", new Bean());
        assertThatThrownBy(() -> text("first\n" + entry).format(values))
                .isInstanceOf(TextCatalogException.class)
                .hasMessageStartingWith("<string>:3: In [t], ")
                .hasMessageContaining(why);
    }

    @Test
    void accessorsKeepNoClassLoaderAlive() throws ReflectiveOperationException {
        Text text = text("{name}");
        WeakReference<ClassLoader> loader = formatFromAnotherLoader(text);
        await().until(() -> {
            System.gc();
            return loader.get() == null;
        });
        assertThat(text.format(new Customer("Bob"))).isEqualTo("Bob");
    }

    private static WeakReference<ClassLoader> formatFromAnotherLoader(Text text) throws ReflectiveOperationException {
        ClassLoader loader = new OverridingClassLoader(PathsAndLoopsTest.class.getClassLoader());
        Constructor<?> constructor = loader.loadClass(Customer.class.getName()).getDeclaredConstructor(String.class);
        constructor.setAccessible(true);
        assertThat(constructor.getDeclaringClass().getClassLoader()).isSameAs(loader);
        assertThat(text.format(constructor.newInstance("Ada"))).isEqualTo("Ada");
        return new WeakReference<>(loader);
    }

    static class Point {
        public int getX() {
            return 3;
        }

        public Boolean isShown() {
            return true;
        }
    }

    @Test
    void aGetterMayHaveOneLetterOrReturnABoxedBoolean() {

        assertThat(text("{p.x} {p.shown}").format(Map.of("p", new Point()))).isEqualTo("3 true");
    }
}
