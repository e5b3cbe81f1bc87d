package io.github.textcat.internal.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.internal.value.FormatContext;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CompiledTextTest {

    @Test
    void eachCombinationOfOptionalArgumentsIsCompiledOnce() {
        CompiledText text = CompiledText.of("{a,list} {b,list}");
        Outline onlyA = text.outline(giving("a").source()::gives);
        Outline onlyB = text.outline(giving("b").source()::gives);

        assertThat(text.outline(giving("a").source()::gives)).isSameAs(onlyA);
        assertThat(text.outline(giving("b").source()::gives)).isSameAs(onlyB);
        assertThat(text.fill(giving("a"), null)).isEqualTo("1 and 2 {b,list}");
        assertThat(text.fill(giving("b"), null)).isEqualTo("{a,list} 1 and 2");
    }

    @Test
    void anIncludeThatNothingCanFindFails() {
        assertThatThrownBy(() -> CompiledText.of("{include.a}").fill(giving("a"), CompiledText.Includes.NONE))
                .hasMessageContaining("can't be included");
    }

    private static Arguments giving(String name) {
        return Arguments.named(Map.of(name, List.of(1, 2)), FormatContext.TRIAL);
    }
}
