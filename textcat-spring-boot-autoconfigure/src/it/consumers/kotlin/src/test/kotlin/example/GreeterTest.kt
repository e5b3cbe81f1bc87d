package example

import io.github.textcat.Text
import io.github.textcat.TextCatalog
import io.github.textcat.spring.CatalogText
import io.github.textcat.spring.TextBundle
import io.github.textcat.spring.TextBundles
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.springframework.beans.factory.annotation.Autowired
import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.boot.test.context.SpringBootTest
import org.springframework.stereotype.Service

@TextBundle
interface Greetings {
    fun welcome(name: String): String

    fun welcomeAll(names: List<String>) = names.joinToString { welcome(it) }
}

@Service
class Greeter(@param:CatalogText("welcome") val welcome: Text, val greetings: Greetings) {
    @CatalogText("art", catalog = "\${game.theme:day}")
    lateinit var art: List<String>
}

@SpringBootApplication(proxyBeanMethods = false)
class Application

@SpringBootTest
class GreeterTest(@param:Autowired val greeter: Greeter) {
    @Test
    fun injectsParametersAndProperties() {
        assertThat(greeter.welcome.format(mapOf("name" to "Ada"))).isEqualTo("Hello Ada")
        assertThat(greeter.greetings.welcomeAll(listOf("Ada", "Bob"))).isEqualTo("Hello Ada, Hello Bob")
        assertThat(greeter.art).containsExactly("sun", "cloud")
    }

    @JvmInline
    value class Sku(val code: String)

    data class Item(val sku: Sku, val count: Int)

    interface Lines : java.util.function.Function<String, String> {
        fun line(sku: Sku, item: Item): String

        override fun apply(name: String): String
    }

    @Test
    fun valueClassesPrintTheirValueAndAGenericMethodKeepsItsNames() {
        val lines = TextBundles.of(Lines::class.java, TextCatalog.parse("[line]\n{sku} {item.sku}\n[apply]\nHi {name}"))
        assertThat(lines.line(Sku("a"), Item(Sku("b"), 1))).isEqualTo("a b")
        assertThat(lines.andThen(String::uppercase).apply("Ada")).isEqualTo("HI ADA")
    }

    private data class Account(val name: String, val isActive: Boolean, val tags: List<String>)

    @Test
    fun pathsReadProperties() {
        val text = TextCatalog.parse("[a]\n{name} {isActive} {tags,each,t{#{t}}}").text("a")
        assertThat(text.format(Account("Ada", true, listOf("x")))).isEqualTo("Ada true #x")
    }
}
