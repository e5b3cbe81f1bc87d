package example;

import io.github.textcat.spring.AutoConfigureTextCatalog;
import io.github.textcat.spring.ImportTextBundles;
import org.springframework.boot.test.autoconfigure.OverrideAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;

/** A slice that has no auto-configuration but what it asks for. */
@SpringBootTest(classes = PromptController.class)
@ImportTextBundles(Triage.Prompts.class)
@OverrideAutoConfiguration(enabled = false)
@AutoConfigureTextCatalog
class OtherSliceTest extends SliceChecks {}
