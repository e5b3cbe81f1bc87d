package io.github.textcat.internal.spring.reload;

import io.github.textcat.internal.spring.location.CatalogLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.devtools.classpath.ClassPathRestartStrategy;
import org.springframework.boot.devtools.filewatch.FileSystemWatcher;
import org.springframework.boot.devtools.filewatch.FileSystemWatcherFactory;
import org.springframework.context.ConfigurableApplicationContext;

/** Keeps DevTools from restarting a running application for a catalog, and makes it restart a failed one. */
public record DevToolsRestarts(ConfigurableApplicationContext context, CatalogLoader loader, boolean enabled)
        implements BeanPostProcessor {

    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        if (enabled && bean instanceof ClassPathRestartStrategy strategy) {
            // Wraps the current strategy, so other exclusions still apply.
            return (ClassPathRestartStrategy) file ->
                    !loader.covers(file.getFile().toPath(), file.getRelativeName()) && strategy.isRestartRequired(file);
        }
        if (enabled && bean instanceof FileSystemWatcherFactory factory) {
            return (FileSystemWatcherFactory) () -> withCatalogsIfClosed(factory.getFileSystemWatcher());
        }
        return bean;
    }

    /** After a failed restart, DevTools asks the closed context's factory for a watcher, and waits for it to see a change. */
    private FileSystemWatcher withCatalogsIfClosed(FileSystemWatcher watcher) {
        if (!context.isActive()) {
            for (Path folder : loader.folders()) {
                if (!Files.isRegularFile(folder)) {
                    watcher.addSourceDirectory(folder.toFile());
                }
            }
        }
        return watcher;
    }
}
