package example;

import org.junit.jupiter.api.Nested;
import org.springframework.boot.test.autoconfigure.jdbc.JdbcTest;
import org.springframework.boot.test.autoconfigure.json.JsonTest;
import org.springframework.boot.test.autoconfigure.orm.jpa.DataJpaTest;
import org.springframework.boot.test.autoconfigure.web.reactive.WebFluxTest;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;

class SlicesTest {

    @Nested
    @WebMvcTest
    class WebMvc extends SliceChecks {}

    @Nested
    @WebFluxTest
    class WebFlux extends SliceChecks {}

    @Nested
    @JsonTest
    class Json extends SliceChecks {}

    @Nested
    @JdbcTest
    class Jdbc extends SliceChecks {}

    @Nested
    @DataJpaTest
    class DataJpa extends SliceChecks {}
}
