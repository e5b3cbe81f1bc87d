package io.github.textcat.sample;

import io.github.textcat.Text;
import io.github.textcat.spring.CatalogText;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Serves the page. Its own wording is in {@code textcat/page.txt}, which Thymeleaf reaches as messages. */
@Controller
record PageController(
        Mailer mailer,
        @CatalogText(value = "art", catalog = "day") Text day,
        @CatalogText(value = "art", catalog = "night") Text night,
        @CatalogText("prompt") Text prompt,
        @CatalogText("my.cnf") Text ini,
        LiveUpdates updates) {

    @GetMapping("/")
    String page(
            @RequestParam(defaultValue = "Ada") String name,
            @RequestParam(defaultValue = "3") int count,
            @RequestParam(defaultValue = "day") String theme,
            Model model) {
        Text art = theme.equals("night") ? night : day;
        model.addAttribute("name", name)
                .addAttribute("count", count)
                .addAttribute("theme", theme)
                .addAttribute("plain", Example.of("welcome", mailer.plain(), () -> mailer.asText(name, count)))
                .addAttribute("html", Example.of("welcome.html", mailer.html(), () -> mailer.asHtml(name, count)))
                .addAttribute("art", Example.of("art", art, art))
                .addAttribute("json", Example.of("prompt", prompt, () -> prompt.format(Map.of("id", 12345))))
                .addAttribute("ini", Example.of("my.cnf", ini, ini))
                .addAttribute("rejection", updates.rejection());
        return "page";
    }
}
