package example;

import io.github.textcat.Text;
import io.github.textcat.spring.CatalogText;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

@Service
record Cities(JdbcClient jdbc, @CatalogText("cities.large") Text large) {

    List<String> withAtLeast(int people) {
        return jdbc.sql(large.get()).param("people", people).query(String.class).list();
    }
}
