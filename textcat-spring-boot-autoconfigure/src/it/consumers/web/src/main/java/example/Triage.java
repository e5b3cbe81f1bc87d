package example;

import io.github.textcat.spring.TextBundle;
import org.springframework.ai.chat.client.ChatClient;
import org.springframework.stereotype.Service;

@Service
record Triage(ChatClient chat, Prompts prompts) {

    @TextBundle("prompts")
    interface Prompts {
        String rules();

        String classify(String ticket);
    }

    String topicOf(String ticket) {
        return chat.prompt()
                .system(prompts.rules())
                .user(prompts.classify(ticket))
                .call()
                .content();
    }
}
