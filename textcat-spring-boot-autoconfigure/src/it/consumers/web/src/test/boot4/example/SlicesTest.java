package example;

import org.junit.jupiter.api.Nested;
import org.springframework.boot.data.jpa.test.autoconfigure.DataJpaTest;
import org.springframework.boot.jdbc.test.autoconfigure.JdbcTest;
import org.springframework.boot.test.autoconfigure.json.JsonTest;
import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;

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
