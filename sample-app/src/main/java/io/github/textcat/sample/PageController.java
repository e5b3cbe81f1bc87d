package io.github.textcat.sample;

import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.spring.CatalogText;
import java.time.ZoneId;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Serves the page. Its own wording is in {@code textcat/page.txt}, which Thymeleaf reaches as messages. */
@Controller
record PageController(
        Emails emails,
        Prompts prompts,
        @CatalogText("my.cnf") Text ini,
        @Qualifier("wording") TextCatalog wording,
        @Qualifier("day") TextCatalog day,
        @Qualifier("night") TextCatalog night,
        TextCatalog all,
        LiveUpdates updates) {

    @GetMapping("/")
    String page(
            @RequestParam(defaultValue = "Ada") String name,
            @RequestParam(defaultValue = "3") int count,
            @RequestParam(defaultValue = "") String coupon,
            @RequestParam(defaultValue = "Europe/Berlin") ZoneId zone,
            @RequestParam(defaultValue = "day") String theme,
            Model model) {
        Order order = Order.example(name, count, coupon);
        Emails.Email email = emails.shipped(order, zone);
        TextCatalog art = theme.equals("night") ? night : day;
        model.addAttribute("name", name)
                .addAttribute("count", count)
                .addAttribute("coupon", coupon)
                .addAttribute("zone", zone.getId())
                .addAttribute("theme", theme)
                .addAttribute("subject", Example.ofAll(wording, email.subject()))
                .addAttribute("plain", Example.of(all, "shipped.text", email.text()))
                .addAttribute("html", Example.of(all, "shipped.html", email.html()))
                .addAttribute("art", Example.of(art, "art", art.get("art")))
                .addAttribute("json", Example.of(all, "prompt", prompts.prompt(order)))
                .addAttribute("ini", Example.of(all, "my.cnf", ini.get()))
                .addAttribute("rejection", updates.rejection());
        return "page";
    }
}
