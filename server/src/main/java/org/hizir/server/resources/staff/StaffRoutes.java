package org.hizir.server.resources.staff;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
final class StaffRoutes {
    record PersonForm(
            @Nullable String id,
            String name,
            @Nullable String title,
            @Nullable String phone) {}

    private final Roster roster;

    StaffRoutes(Roster roster) {
        this.roster = roster;
    }

    @GetMapping("/staff")
    @Requires(Permission.viewCases)
    Page<Person> listStaff(@ParameterObject Paging paging) {
        return paging.slice(roster.listStaff(), Person::id);
    }

    @PutMapping("/staff/{id}")
    @Requires(Permission.editRosters)
    @Operation(summary = "Adds or edits a member of staff")
    Person savePerson(@PathVariable String id, @RequestBody PersonForm form) {
        var person = new Person(Field.sameId(id, form.id()), form.name(), form.title(), form.phone());
        roster.save(person);
        return person;
    }

    @GetMapping("/shifts")
    @Requires(Permission.viewCases)
    @Operation(summary = "Who was in which vehicle in a span of time, for all, one unit or one person")
    Page<Roster.RosterEntry> listShifts(
            @RequestParam Instant from,
            @RequestParam Instant to,
            @RequestParam(required = false) @Nullable String unit,
            @RequestParam(required = false) @Nullable String person,
            @ParameterObject Paging paging) {
        return paging.page(
                roster.list(
                        Field.optionalText("unit", unit, Field.NAME_LENGTH),
                        Field.optionalText("person", person, Field.NAME_LENGTH),
                        from,
                        to,
                        paging.numberOr(0),
                        paging.rowsToFetch()),
                Roster.RosterEntry::id);
    }

    @PostMapping("/shifts")
    @Requires(Permission.editRosters)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Adds a shift, or replaces the one of that person with that start")
    Roster.RosterEntry addShift(@RequestBody Shift shift) {
        return roster.add(shift);
    }

    @DeleteMapping("/shifts/{id}")
    @Requires(Permission.editRosters)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeShift(@PathVariable long id) {
        roster.remove(id);
    }
}
