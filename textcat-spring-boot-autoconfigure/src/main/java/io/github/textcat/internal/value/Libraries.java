package io.github.textcat.internal.value;

/** Which optional libraries are there. Only the classes named for them may touch them. */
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
