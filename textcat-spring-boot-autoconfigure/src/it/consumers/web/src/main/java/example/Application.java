package example;

import java.util.List;
import java.util.stream.Collectors;
import org.springframework.ai.chat.client.ChatClient;
import org.springframework.ai.chat.messages.AssistantMessage;
import org.springframework.ai.chat.messages.Message;
import org.springframework.ai.chat.model.ChatResponse;
import org.springframework.ai.chat.model.Generation;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.scheduling.annotation.EnableAsync;

@SpringBootApplication
@EnableAsync
class Application {

    /** A model that replies with the messages that it was sent, one below the other. */
    @Bean
    ChatClient chat() {
        return ChatClient.create(prompt -> {
            String sent =
                    prompt.getInstructions().stream().map(Message::getText).collect(Collectors.joining("\n"));
            return new ChatResponse(List.of(new Generation(new AssistantMessage(sent))));
        });
    }
}
