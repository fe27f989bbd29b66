package org.hizir.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherTest {
    /** A copy of the launcher with nothing built, and a PATH with the basic tools and the named ones. */
    private static final String BARE_MACHINE = """
            root=$(dirname "$HIZIR")
            cp -R "$root/hizir" "$root/scripts" .
            mkdir -p bin console && cp "$root/console/package.json" console
            for tool in dirname find cksum sort cat sed cmp %s; do ln -s "$(command -v $tool)" bin; done
            unset JAVA_HOME
            PATH=$PWD/bin ./hizir demo
            """;

    @ParameterizedTest
    @CsvSource({
        "'', Java was not found",
        "java node npm, needs a Java compiler",
        "java javac node npm, Maven was not found",
        "java javac mvn, Node.js with npm was not found"
    })
    void aMissingToolIsNamed(String tools, String message, @TempDir Path folder) throws IOException {
        Launched.run(folder, BARE_MACHINE.replace("%s", tools)).assertRefused(message);
    }
}
