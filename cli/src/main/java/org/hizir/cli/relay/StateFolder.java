package org.hizir.cli.relay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.base.DurableFiles;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Where a relay keeps what must outlast a restart, as small JSON files that are each whole or absent. */
public final class StateFolder {
    private static final String SUFFIX = ".json";

    private final Path path;

    public StateFolder(Path path) {
        try {
            this.path = DurableFiles.createPrivateFolder(path.toAbsolutePath());
        } catch (IOException e) {
            throw BadInputException.cannot("make the folder", path, e);
        }
    }

    public <T> Optional<T> find(String name, Class<T> type) {
        Path file = path.resolve(name + SUFFIX);
        try {
            return Files.exists(file) ? Optional.of(JsonMapper.shared().readValue(file, type)) : Optional.empty();
        } catch (JacksonException e) {
            throw new BadInputException(file + " is damaged. Move it away, and start again", e);
        }
    }

    public List<String> listNames() {
        try (Stream<Path> files = Files.list(path)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(SUFFIX))
                    .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw BadInputException.cannot("read", path, e);
        }
    }

    public void write(String name, Object value) {
        try {
            Path draft = Files.write(
                    path.resolve(name + ".draft"), JsonMapper.shared().writeValueAsBytes(value));
            DurableFiles.publish(draft, path.resolve(name + SUFFIX));
        } catch (IOException e) {
            throw BadInputException.cannot("write in", path, e);
        }
    }

    public void delete(String name) {
        try {
            Files.deleteIfExists(path.resolve(name + SUFFIX));
        } catch (IOException e) {
            throw BadInputException.cannot("write in", path, e);
        }
    }
}
