package org.hizir.server.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the centre answered. */
public record Answer(int status, String body, java.net.http.HttpHeaders headers) {
    public JsonNode json() {
        return JsonMapper.shared().readTree(body);
    }

    /** The body of an answer that must have been a success. */
    public JsonNode ok() {
        assertThat(status).as(body).isBetween(200, 299);
        return json();
    }

    public long id() {
        return ok().get("id").asLong();
    }

    public String text(String field) {
        return ok().get(field).asString();
    }

    /** One field of each item in a list. */
    public List<String> each(String list, String field) {
        return ok().get(list)
                .valueStream()
                .map(item -> item.get(field).asString())
                .toList();
    }

    /** Asserts a refusal, and returns its detail. */
    public String refused(int expectedStatus, String code) {
        assertThat(status).as(body).isEqualTo(expectedStatus);
        assertThat(headers.firstValue("Content-Type")).contains("application/problem+json");
        assertThat(json().get("code").asString()).as(body).isEqualTo(code);
        return json().get("detail").asString();
    }
}
