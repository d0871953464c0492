for (const name of ["hex"]) exports[name] = () => {};
