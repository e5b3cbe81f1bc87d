package io.github.textcat.sample;

import io.github.textcat.spring.TextBundle;

/** The prompt in {@code textcat/snippets.txt}. */
@TextBundle("snippets")
interface Prompts {

    String prompt(Order order);
}
