package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.TextCatalog;
import jakarta.persistence.EntityManager;
import org.hibernate.Hibernate;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.transaction.annotation.Transactional;

@SpringBootTest
@Transactional
class LazyProxyTest {

    private final TextCatalog catalog =
            TextCatalog.parse("[name]\n{name}\n[session]\n{name}{hibernateLazyInitializer}");

    @Test
    void aPathReadsALazyProxyAndNotItsMachinery(@Autowired EntityManager entities) {
        entities.persist(new Customer());
        entities.flush();
        entities.clear();
        Customer detached = entities.getReference(Customer.class, 1L);
        entities.clear();
        assertThatThrownBy(() -> catalog.text("name").format(detached))
                .hasMessageContainingAll("<string>:2", "LazyInitializationException");
        Customer proxy = entities.getReference(Customer.class, 1L);
        assertThat(Hibernate.isInitialized(proxy)).isFalse();
        assertThat(catalog.text("name").format(proxy)).isEqualTo("Ada");
        assertThatThrownBy(() -> catalog.text("session").format(proxy)).hasMessageContaining("has no property");
    }
}
