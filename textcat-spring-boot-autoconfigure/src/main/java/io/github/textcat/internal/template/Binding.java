package io.github.textcat.internal.template;

import java.util.List;

/**
 * A text, compiled for the names that its callers give. Each placeholder has a {@link ValuePath}, so a call searches for
 * no name, except in a map or an object of unknown type.
 *
 * @param slots how many the parameters and the deepest loops need
 * @param isVariant whether the text has a tentative type that this template leaves as text
 * @param openKeys the tentative keys that only a call can answer for. If it lacks one, it needs a variant
 */
record Binding(Names names, Template template, int slots, boolean isVariant, List<Key> openKeys) {}
