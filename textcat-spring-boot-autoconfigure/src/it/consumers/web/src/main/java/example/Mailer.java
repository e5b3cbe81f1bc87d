package example;

import jakarta.mail.MessagingException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Service;

@Service
record Mailer(JavaMailSender sender, Emails emails) {

    void send(Order order) throws MessagingException {
        Email email = emails.shipped(order, order.locale(), order.zone());
        var mail = new MimeMessageHelper(sender.createMimeMessage(), true, "UTF-8");
        mail.setFrom("shop@example.com");
        mail.setTo(order.email());
        mail.setSubject(email.subject());
        mail.setText(email.text(), email.html());
        sender.send(mail.getMimeMessage());
    }
}
