package io.github.textcat.internal.value;

/** Which optional libraries are on the classpath. Only classes named Icu... or Jsr354 may use them. */
public final class Libraries {

    public static final boolean ICU = isPresent("com.ibm.icu.text.PluralRules");
    static final boolean JSR_354 = isPresent("javax.money.MonetaryAmount");

    private Libraries() {}

    private static boolean isPresent(String className) {
        try {
            Class.forName(className, false, Libraries.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
