package io.github.textcat.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.context.MessageSource;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/** A real validator's error, none of whose codes is among 1,024 messages. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(2)
@State(Scope.Benchmark)
public class FieldErrorBenchmark {

    record Form(
            @jakarta.validation.constraints.Size(min = 2, max = 30)
            String name) {}

    @Param({"textcat", "spring"})
    public String source;

    private Workspace workspace;
    private MessageSource messages;
    private FieldError error;

    @Setup
    public void start() throws IOException {
        workspace = new Workspace();
        messages = workspace.messages(Corpus.numbered("", 1024), source);
        BindingResult errors = new BeanPropertyBindingResult(new Form(""), "form");
        try (LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean()) {
            validator.afterPropertiesSet();
            validator.validate(errors.getTarget(), errors);
        }
        error = errors.getFieldError();
        assertThat(message()).isEqualTo(error.getDefaultMessage());
    }

    @Benchmark
    public String message() {
        return messages.getMessage(error, Locale.FRANCE);
    }

    @TearDown
    public void stop() throws IOException {
        workspace.close();
    }
}
