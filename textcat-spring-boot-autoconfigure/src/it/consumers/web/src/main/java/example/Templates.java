package example;

import java.util.Set;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.thymeleaf.spring6.templateresolver.SpringResourceTemplateResolver;

@Configuration
class Templates {
    @Bean
    SpringResourceTemplateResolver catalogTemplates() {
        var resolver = new SpringResourceTemplateResolver();
        resolver.setResolvablePatterns(Set.of("mail/*"));
        resolver.setPrefix("textcat:");
        resolver.setSuffix(".html");
        resolver.setCharacterEncoding("UTF-8");
        resolver.setCheckExistence(true);
        resolver.setCacheable(false);
        resolver.setOrder(0);
        return resolver;
    }
}
