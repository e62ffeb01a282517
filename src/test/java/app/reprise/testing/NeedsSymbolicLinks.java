package app.reprise.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIf;

/** For a test that makes symbolic links. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@EnabledIf(value = "app.reprise.testing.SymbolicLinks#canBeMade", disabledReason = SymbolicLinks.WHY_NOT)
public @interface NeedsSymbolicLinks {}
