console.log("Hello from the example release.")
