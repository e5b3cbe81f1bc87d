package io.github.textcat.internal.spring.location;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.attribute.FileTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A test can't make two saves fall in one tick of a real file system's clock. */
class FileStampTest {

    @ParameterizedTest
    @CsvSource({"50123,50130,false", "50123,50200,true", "50000,51999,false", "50000,53000,true", "90123,50000,true"})
    void aStampIsTrustedOnceItsTickHasPassed(long touched, long now, boolean trusted) {
        FileTime time = FileTime.fromMillis(touched);
        assertThat(new FileStamp(1, time, time, null).isReliableAt(now)).isEqualTo(trusted);
    }
}
