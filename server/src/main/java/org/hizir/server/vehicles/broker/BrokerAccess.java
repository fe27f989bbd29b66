package org.hizir.server.vehicles.broker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.security.MessageDigest;
import java.security.Principal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.security.auth.Subject;
import org.apache.activemq.artemis.core.security.CheckType;
import org.apache.activemq.artemis.core.security.Role;
import org.apache.activemq.artemis.spi.core.protocol.RemotingConnection;
import org.apache.activemq.artemis.spi.core.security.ActiveMQSecurityManager5;
import org.apache.activemq.artemis.spi.core.security.jaas.UserPrincipal;
import org.hizir.server.core.platform.Secrets;
import org.hizir.telemetry.mqtt.Topic;
import org.jspecify.annotations.Nullable;

/** Who may sign in at the embedded broker, and which topics are theirs. */
final class BrokerAccess implements ActiveMQSecurityManager5 {
    static final String CENTRE = "centre";

    private final String centreHash;
    private volatile Map<String, String> hashByUsername = Map.of();

    BrokerAccess(String centrePassword) {
        centreHash = Secrets.hash(centrePassword);
    }

    void admit(List<Devices.Secret> secrets) {
        hashByUsername =
                secrets.stream().collect(toMap(secret -> secret.device().username(), Devices.Secret::passwordHash));
    }

    @Override
    public boolean validateUser(@Nullable String username, @Nullable String password) {
        if (username == null || password == null) {
            return false;
        }
        String hash = username.equals(CENTRE) ? centreHash : hashByUsername.getOrDefault(username, "");
        return MessageDigest.isEqual(
                hash.getBytes(UTF_8), Secrets.hash(password).getBytes(UTF_8));
    }

    @Override
    public @Nullable Subject authenticate(
            String username, String password, RemotingConnection connection, String domain) {
        return validateUser(username, password)
                ? new Subject(false, Set.of(new UserPrincipal(username)), Set.of(), Set.of())
                : null;
    }

    @Override
    public boolean authorize(@Nullable Subject subject, Set<Role> roles, CheckType check, String address) {
        return subject != null
                && subject.getPrincipals().stream().map(Principal::getName).anyMatch(name -> may(name, check, address));
    }

    @Override
    public boolean validateUserAndRole(String username, String password, Set<Role> roles, CheckType check) {
        return false;
    }

    private static boolean may(String username, CheckType check, String address) {
        boolean reads = username.equals(CENTRE) || address.startsWith(Topic.Way.down.prefix(username));
        boolean writes = username.equals(CENTRE)
                || Topic.parse(address)
                        .filter(topic ->
                                topic.way() == Topic.Way.up && topic.username().equals(username))
                        .flatMap(Topic::findType)
                        .isPresent();
        return switch (check) {
            case SEND -> writes;
            case CREATE_ADDRESS -> reads || writes;
            case CONSUME,
                    CREATE_DURABLE_QUEUE,
                    CREATE_NON_DURABLE_QUEUE,
                    DELETE_DURABLE_QUEUE,
                    DELETE_NON_DURABLE_QUEUE -> reads;
            default -> false;
        };
    }
}
