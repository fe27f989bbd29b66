package org.hizir.server;

import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Where Spring starts looking for the capabilities, each of which is a package beside this class. */
@SpringBootApplication(proxyBeanMethods = false)
class CentreApplication {}
