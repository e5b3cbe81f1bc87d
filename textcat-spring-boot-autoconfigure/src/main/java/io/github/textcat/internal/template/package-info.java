/**
 * Turns an entry's text into something that can be checked and filled. The package has three jobs, whose classes depend on
 * each other too closely to be split:
 *
 * <ul>
 *   <li>Compiling. {@code Compiler} reads the placeholders, and makes a {@code Template} of {@code Line}s for the
 *       {@code Names} that the callers give. {@code CompiledForms} keeps the results.
 *   <li>Describing. An {@code Outline} lists a template's {@code ArgumentUse}s and its {@code PrintedText}, for the checks.
 *   <li>Filling. {@code CompiledText} walks a template with a {@code Scope}. Each {@code Placeholder} follows its
 *       {@code ValuePath}, and has a printer write the value into the {@code RenderedText}.
 * </ul>
 */
@NullMarked
package io.github.textcat.internal.template;

import org.jspecify.annotations.NullMarked;
