package example

import io.github.textcat.Text
import io.github.textcat.TextCatalog
import io.github.textcat.spring.CatalogText
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.springframework.beans.factory.annotation.Autowired
import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.boot.test.context.SpringBootTest
import org.springframework.stereotype.Service

@Service
class Greeter(@param:CatalogText("welcome") private val welcome: Text) {
    @CatalogText("art", catalog = "\${game.theme:day}")
    lateinit var art: List<String>

    fun greet(name: String) = welcome.format(mapOf("name" to name))
}

@SpringBootApplication(proxyBeanMethods = false)
class Application

@SpringBootTest
class GreeterTest(@param:Autowired val greeter: Greeter) {
    @Test
    fun injectsParametersAndProperties() {
        assertThat(greeter.greet("Ada")).isEqualTo("Hello Ada")
        assertThat(greeter.art).containsExactly("sun", "cloud")
    }

    private data class Account(val name: String, val isActive: Boolean, val tags: List<String>)

    @Test
    fun pathsReadProperties() {
        val text = TextCatalog.parse("[a]\n{name} {isActive} {tags,each,t{#{t}}}").text("a")
        assertThat(text.format(Account("Ada", true, listOf("x")))).isEqualTo("Ada true #x")
    }
}
