package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.shop.Shop;
import io.github.textcat.TextCatalog;
import io.github.textcat.autoconfigure.TextCatalogAutoConfiguration;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.ibatis.session.SqlSessionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mybatis.spring.annotation.MapperScan;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Fallback;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Profile;
import org.springframework.context.annotation.ScopedProxyMode;

class BundlesAsBeansTest extends ContextTestSupport {

    interface Base {
        String hello(String name);
    }

    interface Middle extends Base {}

    interface Leaf extends Middle {}

    @Primary
    interface Preferred extends Base {}

    @Profile("absent")
    interface Conditional {
        String missing();
    }

    @Qualifier("special")
    interface Qualified extends Base {}

    @ImportTextBundles({Leaf.class, Base.class, Middle.class, Qualified.class, Conditional.class})
    static class Family {}

    @ImportTextBundles({Base.class, Preferred.class})
    static class WithPrimary {}

    record User(
            Base a,
            Middle b,
            Leaf c,
            Base leaf,
            @Qualifier("special") Base d,
            List<Base> all) {}

    @BeforeEach
    void files() throws IOException {
        write("t.txt", "[hello]\nHello {name}\n[apply]\n{0}!\n[get]\nGot\n[find]\nFound {0,number}");
        write("emails.txt", "[welcome]\nHello {name}\n[order.lines]\n{lines,each,l{{l.count}}}");
    }

    @Test
    void theExactTypeWinsAndNamesQualifiersAndProfilesApply() {
        runner().withUserConfiguration(Family.class).withBean(User.class).run(context -> {
            User user = context.getBean(User.class);
            assertThat(List.of(user.a(), user.b(), user.c(), user.leaf(), user.d(), context.getBean(Base.class)))
                    .isEqualTo(Stream.of("base", "middle", "leaf", "leaf", "qualified", "base")
                            .map(context::getBean)
                            .toList());
            assertThat(user.all()).hasSize(4);
            assertThat(context).doesNotHaveBean(Conditional.class);
        });
    }

    record Users(Base a, Middle b) {}

    @ImportAutoConfiguration(TextCatalogAutoConfiguration.class)
    @ImportTextBundles({Leaf.class, Base.class, Middle.class})
    static class Parent {}

    @Test
    void theExactTypeWinsInAChildContextToo() {
        runner().withUserConfiguration(Family.class)
                .run(parent -> runner().withParent(parent)
                        .withBean(Users.class)
                        .run(child -> assertThat(child.getBean(Users.class))
                                .isEqualTo(
                                        new Users((Base) parent.getBean("base"), (Middle) parent.getBean("middle")))));
        try (ConfigurableApplicationContext child = new SpringApplicationBuilder(Parent.class)
                .properties("textcat.locations=" + location(""))
                .child(Users.class)
                .web(WebApplicationType.NONE)
                .run()) {
            assertThat(child.getBean(Users.class).a()).isSameAs(child.getBean("base"));
            ((ConfigurableApplicationContext) child.getParent()).close();
        }
    }

    @ImportTextBundles({Base.class, Middle.class})
    static class Pair {}

    record Asker(Base wanted) {}

    static class NoDefault {
        @Bean(defaultCandidate = false)
        Base other() {
            return name -> "other";
        }
    }

    static class NoCandidate {
        @Bean(autowireCandidate = false)
        Base other() {
            return name -> "other";
        }
    }

    static class AsFallback {
        @Bean
        @Fallback
        Base other() {
            return TextBundles.of(Base.class, TextCatalog.parse("[hello]\nother {name}"));
        }
    }

    static class Scoped {
        @Bean
        @org.springframework.context.annotation.Scope(value = "prototype", proxyMode = ScopedProxyMode.INTERFACES)
        Base base() {
            return name -> "scoped";
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {NoDefault.class, NoCandidate.class, AsFallback.class, Scoped.class})
    void aBeanThatSpringWouldNotChooseLeavesTheExactTypeUnique(Class<?> configuration) {
        // The beans that exist when the choice is made depend on the order.
        for (Class<?>[] order : List.of(
                new Class<?>[] {Asker.class, configuration, Pair.class},
                new Class<?>[] {Pair.class, configuration, Asker.class})) {
            runner().withUserConfiguration(order).run(context -> {
                assertThat(context.getBean(Asker.class).wanted()).isSameAs(context.getBean("base"));
                assertThat(context.getBean(Base.class)).isSameAs(context.getBean("base"));
                assertThat(context.getBeanProvider(Base.class).getIfUnique()).isSameAs(context.getBean("base"));
            });
        }
    }

    @Test
    void anOwnBeanOfABundlesTypeMakesItNotUnique() {
        runner().withUserConfiguration(Pair.class)
                .withBean("own", Base.class, () -> name -> "own")
                .run(context -> {
                    assertThat(context.getBeanProvider(Base.class).getIfUnique())
                            .isNull();
                    assertThat(context.getBean(Middle.class)).isSameAs(context.getBean("middle"));
                });
        runner().withUserConfiguration(Pair.class)
                .withBean("own", Middle.class, () -> name -> "own")
                .run(context -> assertThat(context.getBean(Base.class)).isSameAs(context.getBean("base")));
    }

    @Test
    void aPrimaryBundleWins() {
        runner().withUserConfiguration(WithPrimary.class)
                .run(context -> assertThat(context.getBean(Base.class)).isInstanceOf(Preferred.class));
    }

    @ImportAutoConfiguration(TextCatalogAutoConfiguration.class)
    @ComponentScan("example.library")
    static class ScanningElsewhere {
        @Bean
        String user(example.library.Common common) {
            return "";
        }
    }

    @Test
    void aBundleThatWasNotFoundGetsAdviceThatWorks(CapturedOutput output) {
        assertThatThrownBy(() -> new SpringApplicationBuilder(ScanningElsewhere.class)
                        .web(WebApplicationType.NONE)
                        .run())
                .isInstanceOf(RuntimeException.class);
        assertThat(output).contains("Add @ImportTextBundles(Common.class)").doesNotContain("Consider defining a bean");
    }

    @MapperScan("example.shop")
    static class WithMappers {
        @Bean
        SqlSessionFactory sessions() {
            var database = new org.apache.ibatis.mapping.Environment(
                    "test",
                    new org.mybatis.spring.transaction.SpringManagedTransactionFactory(),
                    new org.h2.jdbcx.JdbcDataSource());
            return new org.apache.ibatis.session.SqlSessionFactoryBuilder()
                    .build(new org.apache.ibatis.session.Configuration(database));
        }
    }

    @Test
    void aMapperScanOverTheSamePackageLeavesTheBundleAlone() {
        runner().withUserConfiguration(Shop.class, WithMappers.class)
                .run(context -> assertThat(Shop.welcome(context, null)).isEqualTo("Hello Ada"));
    }

    @ImportAutoConfiguration(TextCatalogAutoConfiguration.class)
    static class Child {}

    @Test
    void aChildContextUsesItsParentsBundle() throws IOException {
        write("child/own.txt", "[own]\ntext");
        runner().withUserConfiguration(Shop.class)
                .run(parent -> new ApplicationContextRunner()
                        .withParent(parent)
                        .withUserConfiguration(Child.class)
                        .withPropertyValues("textcat.locations=" + location("child/"))
                        .run(child -> {
                            assertThat(child.getBean("emails")).isSameAs(parent.getBean("emails"));
                            assertThat(catalog(child).get("own")).isEqualTo("text");
                        }));
    }

    interface Finder<T, L, R> {
        R find(T key, L locale);
    }

    interface Generic extends Function<String, String>, Supplier<String>, Finder<Integer, Locale, String> {}

    interface Redeclared extends Function<String, String> {
        @Override
        @CatalogText("hello")
        String apply(String name);
    }

    @Test
    void aBundleMayExtendAGenericInterface() {
        TextCatalog catalog = TextCatalog.load(dir);
        Generic generic = TextBundles.of(Generic.class, catalog);
        Function<String, String> redeclared = TextBundles.of(Redeclared.class, catalog);
        assertThat(List.of(
                        generic.andThen(generic).apply("a"),
                        generic.get(),
                        generic.find(1000, Locale.GERMANY),
                        redeclared.apply("Ada")))
                .containsExactly("a!!", "Got", "Found 1.000", "Hello Ada");
    }

    record Mail(String text) {}

    /** Public, unlike what it returns. */
    public interface Mails {
        String hello(String name);

        default Mail mail() {
            return new Mail(hello("Ada"));
        }
    }

    @Test
    void aDefaultMethodThatTheProxyCouldNotCallIsRefused() {
        assertThatThrownBy(() -> TextBundles.of(Mails.class, TextCatalog.load(dir)))
                .hasMessageContainingAll("Mails.mail()", "Make that type public");
    }

    record Line(String name) {}

    record Inherited(String name) {}

    record Listed(String name) {}

    sealed interface Party {
        String name();
    }

    record Person(String name) implements Party {}

    abstract static class Lines implements Iterable<Line> {}

    @SuppressWarnings("serial")
    static class Rows extends ArrayList<Listed> {}

    static class Holder<T> {
        public T getItems() {
            return null;
        }
    }

    static class Basket extends Holder<List<Inherited>> {}

    interface Baskets {
        String hello(String name, Lines lines, Basket basket, Rows rows, Party party);
    }

    @ImportTextBundles(Baskets.class)
    @ImportAutoConfiguration(TextCatalogAutoConfiguration.class)
    static class WithBaskets {}

    @Test
    void aotHintsCoverWhatTheChecksFollow() {
        RuntimeHints hints = aotHints(WithBaskets.class);
        assertThat(List.of(Line.class, Inherited.class, Listed.class, Person.class))
                .allMatch(type -> RuntimeHintsPredicates.reflection()
                        .onMethodInvocation(type, "name")
                        .test(hints));
    }
}
