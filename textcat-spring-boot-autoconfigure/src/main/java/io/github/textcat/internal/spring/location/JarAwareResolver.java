package io.github.textcat.internal.spring.location;

import java.io.IOException;
import java.net.URL;
import java.util.Set;
import org.springframework.core.io.DescriptiveResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.io.UrlResource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Spring appends the name of a jar's entry to a URL as it is, so it can't open one such as {@code 100%}. This encodes it. */
final class JarAwareResolver extends PathMatchingResourcePatternResolver {

    JarAwareResolver(ResourceLoader resources) {
        super(resources);
    }

    @Override
    protected Set<Resource> doFindPathMatchingJarResources(Resource folder, URL url, String pattern)
            throws IOException {
        Resource encoding = new DescriptiveResource(folder.getDescription()) {
            @Override
            public Resource createRelative(String path) throws IOException {
                return folder.createRelative(folder instanceof UrlResource ? FileNames.encode(path) : path);
            }
        };
        return super.doFindPathMatchingJarResources(encoding, url, pattern);
    }
}
