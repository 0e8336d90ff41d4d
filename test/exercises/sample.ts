/** A short exercise with every kind of assignment. */
export const SAMPLE = `exercise sample
title A short shift
symbol XYZ close=18.40 liquidity=1
start 10:00
end 10:04
seed 7
limit OAK position=12000
order 10:00 OAK buy 12000 until=10:04 against=arrival
order 10:01 ELM sell 300 until=10:02 account=retail
algorithm finish
offer 10:02 FIR sell 6000 until=10:03 commission=0.03
`;
