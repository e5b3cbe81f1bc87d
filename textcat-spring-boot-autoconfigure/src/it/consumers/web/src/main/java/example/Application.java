package example;

import java.util.List;
import org.springframework.ai.chat.client.ChatClient;
import org.springframework.ai.chat.messages.AssistantMessage;
import org.springframework.ai.chat.model.ChatResponse;
import org.springframework.ai.chat.model.Generation;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.scheduling.annotation.EnableAsync;

@SpringBootApplication
@EnableAsync
class Application {

    /** A model that says back what it was sent. */
    @Bean
    ChatClient chat() {
        return ChatClient.create(
                prompt -> new ChatResponse(List.of(new Generation(new AssistantMessage(prompt.getContents())))));
    }
}
