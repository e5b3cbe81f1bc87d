package org.springframework.samples;

import io.github.textcat.spring.CatalogText;

/** Stands for an application whose package is one of Spring's samples. */
public class Clinic {
    @CatalogText("a")
    public String text;
}
