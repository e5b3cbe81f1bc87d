package example.narrow;

import io.github.textcat.autoconfigure.TextCatalogAutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.annotation.ComponentScan;

/** An application whose component scan leaves out the subpackage that has its bundle. */
@AutoConfigurationPackage
@ComponentScan(resourcePattern = "*.class")
@ImportAutoConfiguration(TextCatalogAutoConfiguration.class)
public class Narrow {}
