throw new Error('the host cannot load');
