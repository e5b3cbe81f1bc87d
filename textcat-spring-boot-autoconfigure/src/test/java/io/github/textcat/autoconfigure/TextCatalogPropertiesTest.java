package io.github.textcat.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.mock.env.MockEnvironment;

class TextCatalogPropertiesTest {

    @Test
    void theDefaultsAreTheSameWhetherBoundOrNot() {
        assertThat(TextCatalogProperties.of(new MockEnvironment()))
                .isEqualTo(TextCatalogProperties.of(new MockEnvironment().withProperty("textcat.enabled", "true")));
    }
}
