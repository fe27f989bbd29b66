package org.hizir.server.core.api;

import org.springframework.http.HttpStatus;

/** Why a request was refused. Programs act on the code, and the console translates it. */
public enum ProblemCode {
    badInput(HttpStatus.BAD_REQUEST),
    invalidFields(HttpStatus.BAD_REQUEST),
    wrongPassword(HttpStatus.BAD_REQUEST),
    notOnRoad(HttpStatus.BAD_REQUEST),
    notSignedIn(HttpStatus.UNAUTHORIZED),
    badCredentials(HttpStatus.UNAUTHORIZED),
    unknownTracker(HttpStatus.UNAUTHORIZED),
    badSignature(HttpStatus.UNAUTHORIZED),
    blockTooLong(HttpStatus.FORBIDDEN),
    forbidden(HttpStatus.FORBIDDEN),
    notUrgent(HttpStatus.FORBIDDEN),
    notFound(HttpStatus.NOT_FOUND),
    noMap(HttpStatus.NOT_FOUND),
    noRoute(HttpStatus.NOT_FOUND),
    idTaken(HttpStatus.CONFLICT),
    keyReused(HttpStatus.CONFLICT),
    lastAdmin(HttpStatus.CONFLICT),
    deskBusy(HttpStatus.CONFLICT),
    callTaken(HttpStatus.CONFLICT),
    noNumber(HttpStatus.CONFLICT),
    noExchange(HttpStatus.CONFLICT),
    noPhysician(HttpStatus.CONFLICT),
    alreadySettled(HttpStatus.CONFLICT),
    tripOpen(HttpStatus.CONFLICT),
    nobodyAboard(HttpStatus.CONFLICT),
    outcomeNeeded(HttpStatus.CONFLICT),
    policeReportNeeded(HttpStatus.CONFLICT),
    caseClosed(HttpStatus.CONFLICT),
    caseNotClosed(HttpStatus.CONFLICT),
    unitBusy(HttpStatus.CONFLICT),
    unitOffDuty(HttpStatus.CONFLICT),
    unitBrokenDown(HttpStatus.CONFLICT),
    notWorse(HttpStatus.CONFLICT),
    patientAboard(HttpStatus.CONFLICT),
    missionEnded(HttpStatus.CONFLICT),
    stepRecorded(HttpStatus.CONFLICT),
    stepBackwards(HttpStatus.CONFLICT),
    stepTimeMisfit(HttpStatus.CONFLICT),
    incidentClosed(HttpStatus.CONFLICT),
    commanderStays(HttpStatus.CONFLICT),
    notOnScene(HttpStatus.CONFLICT),
    notWaiting(HttpStatus.CONFLICT),
    hospitalUnfit(HttpStatus.CONFLICT),
    noBed(HttpStatus.CONFLICT),
    stillOpen(HttpStatus.CONFLICT),
    noResult(HttpStatus.CONFLICT),
    tooLarge(HttpStatus.CONTENT_TOO_LARGE),
    tooMany(HttpStatus.TOO_MANY_REQUESTS),
    ownFault(HttpStatus.INTERNAL_SERVER_ERROR),
    databaseDown(HttpStatus.SERVICE_UNAVAILABLE);

    final HttpStatus status;

    ProblemCode(HttpStatus status) {
        this.status = status;
    }
}
