package app.reprise.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIf;

/** For a test that fills the system's trash. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@EnabledIf(value = "app.reprise.testing.SystemTrash#isDisposable", disabledReason = "it would use the real trash")
public @interface UsesSystemTrash {}
