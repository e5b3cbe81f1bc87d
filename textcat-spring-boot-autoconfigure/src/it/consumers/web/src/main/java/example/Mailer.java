package example;

import jakarta.mail.MessagingException;
import java.util.Locale;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Service;

@Service
record Mailer(JavaMailSender sender, Emails emails) {

    void send(Order order) throws MessagingException {
        Locale locale = order.locale();
        var mail = new MimeMessageHelper(sender.createMimeMessage(), true, "UTF-8");
        mail.setFrom("shop@example.com");
        mail.setTo(order.email());
        mail.setSubject(emails.shippedSubject(order, locale));
        mail.setText(emails.shipped(order, locale, order.zone()), emails.shippedHtml(order, locale));
        sender.send(mail.getMimeMessage());
    }
}
