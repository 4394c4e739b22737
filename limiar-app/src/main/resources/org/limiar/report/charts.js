Object.assign(window, { Limiar: { draw() {} } });
