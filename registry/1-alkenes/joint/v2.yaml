# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-alkenes
model: joint
version: 2
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: null
notes: ['These were not measured, and are predicted: cp and sound speed for N = 7, 9, 11, 13, 15.']
warnings: []
equation:
  name: series_joint
  formula: ['At each N this is the equation `joint`, with these tables:', 'v = sum v_k Cheb_k(x) + (M_least/M) dv_N,
      and likewise c from c_k and dc_N', 'B = sum B_of_x[k] Cheb_k(x); x = 2 M_least/M - 1; molar mass M/(g/mol)
      = M[0] + M[1] N', 'A member that is not among the `measured` has dv_0 and dc_0, which are zero but uncertain',
    h and s are zero at the member's T and p in `zeros`, '1/rho = sum v[i][j] Cheb_i(t) Cheb_j(q), with Chebyshev
      polynomials of the first kind', 'q = (ln(p/MPa + sum B[k] Cheb_k(t)) - q_ref)/q_scale', 'g = G(T) + the integral
      of 1/rho from p_ref to p, with p in Pa', '-T d2G/dT2 = sum c[k] Cheb_k(t), which is cp at p_ref; h and s are
      zero at zero_T and zero_p', 's = -dg/dT, h = g + T s, cp = T ds/dT', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
  by_column:
    speed_of_sound_m_s:
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
      by_carbons:
        '6':
          T_K: [303.15, 395.23333333333335]
          p_MPa: [0.1, 100.0]
          ceiling:
          - [303.15, 100.0]
          - [384.4, 100.0]
          - [387.65, 92.52853750000003]
          - [389.81666666666666, 87.54999583333333]
          - [390.9, 82.57169750000011]
          - [394.15, 67.64319500000016]
          - [395.23333333333335, 62.66930000000001]
          floor:
          - [303.15, 0.1]
          - [335.65, 0.1]
          - [338.9, 0.1033]
          - [342.15, 0.1142]
          - [345.4, 0.126]
          - [346.4833333333333, 0.13023333333333326]
          - [348.65, 5.131765000000026]
          - [351.9, 12.6332625]
          - [355.15, 12.646125]
          - [358.4, 12.659862500000001]
          - [361.65, 12.6745625]
          - [364.9, 12.6903125]
          - [368.15, 12.707112500000001]
          - [371.4, 12.72505]
          - [374.65, 12.744125]
          - [377.9, 12.764425]
          - [378.98333333333335, 12.7716]
          - [381.15, 17.769609999999947]
          - [384.4, 25.264674999999997]
          - [387.65, 25.285375000000002]
          - [390.9, 25.307275]
          - [394.15, 25.33045]
          - [395.23333333333335, 25.338600000000003]
        '7':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          ceiling:
          - [303.15, 100.0]
          - [427.73333333333335, 100.0]
          - [429.9, 95.02257000000004]
          - [433.15, 87.5602875]
          floor:
          - [303.15, 0.1]
          - [362.7333333333333, 0.1]
          - [368.15, 12.5875]
          - [371.4, 12.5961625]
          - [374.65, 12.60535]
          - [377.9, 12.615325]
          - [381.15, 12.626]
          - [384.4, 12.637375]
          - [387.65, 12.6495375]
          - [390.9, 12.662487500000001]
          - [394.15, 12.6763125]
          - [397.4, 12.6910125]
          - [400.65, 12.706675]
          - [403.9, 12.7232125]
          - [406.06666666666666, 12.7349375]
          - [407.15, 15.233919999999946]
          - [410.4, 22.72970999999992]
          - [411.48333333333335, 25.227925]
          - [413.65, 25.239175]
          - [416.9, 25.257025000000002]
          - [420.15, 25.27585]
          - [423.4, 25.295650000000002]
          - [426.65, 25.316575]
          - [429.9, 25.338549999999998]
          - [433.15, 25.361725]
        '8':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [373.56666666666666, 0.1]
          - [378.98333333333335, 12.5875]
          - [394.15, 12.5875]
          - [397.4, 12.5914375]
          - [400.65, 12.599837500000001]
          - [403.9, 12.60885]
          - [407.15, 12.618562500000001]
          - [410.4, 12.6288875]
          - [413.65, 12.639912500000001]
          - [416.9, 12.651724999999999]
          - [420.15, 20.15015999999997]
          - [422.31666666666666, 25.148374999999998]
          - [423.4, 25.152175]
          - [426.65, 25.164250000000003]
          - [429.9, 25.17715]
          - [433.15, 25.190725]
        '9':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [389.81666666666666, 0.1]
          - [395.23333333333335, 12.5875]
          - [420.15, 12.5875]
          - [423.4, 12.59205]
          - [426.65, 12.600187499999999]
          - [427.73333333333335, 12.603045833333333]
          - [429.9, 17.60254749999995]
          - [433.15, 25.101174999999998]
        '10':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [395.23333333333335, 0.1]
          - [400.65, 12.5875]
          - [433.15, 12.5875]
        '11':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [411.48333333333335, 0.1]
          - [416.9, 12.5875]
          - [433.15, 12.5875]
        '12':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [411.48333333333335, 0.1]
          - [416.9, 12.5875]
          - [433.15, 12.5875]
        '13':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [422.31666666666666, 0.1]
          - [427.73333333333335, 12.5875]
          - [433.15, 12.5875]
        '14':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [427.73333333333335, 0.1]
          - [433.15, 12.5875]
        '15':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
        '16':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
    kappa_S_1_MPa:
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
      by_carbons:
        '6':
          T_K: [303.15, 395.23333333333335]
          p_MPa: [0.1, 100.0]
          ceiling:
          - [303.15, 100.0]
          - [384.4, 100.0]
          - [387.65, 92.52853750000003]
          - [389.81666666666666, 87.54999583333333]
          - [390.9, 82.57169750000011]
          - [394.15, 67.64319500000016]
          - [395.23333333333335, 62.66930000000001]
          floor:
          - [303.15, 0.1]
          - [335.65, 0.1]
          - [338.9, 0.1033]
          - [342.15, 0.1142]
          - [345.4, 0.126]
          - [346.4833333333333, 0.13023333333333326]
          - [348.65, 5.131765000000026]
          - [351.9, 12.6332625]
          - [355.15, 12.646125]
          - [358.4, 12.659862500000001]
          - [361.65, 12.6745625]
          - [364.9, 12.6903125]
          - [368.15, 12.707112500000001]
          - [371.4, 12.72505]
          - [374.65, 12.744125]
          - [377.9, 12.764425]
          - [378.98333333333335, 12.7716]
          - [381.15, 17.769609999999947]
          - [384.4, 25.264674999999997]
          - [387.65, 25.285375000000002]
          - [390.9, 25.307275]
          - [394.15, 25.33045]
          - [395.23333333333335, 25.338600000000003]
        '7':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          ceiling:
          - [303.15, 100.0]
          - [427.73333333333335, 100.0]
          - [429.9, 95.02257000000004]
          - [433.15, 87.5602875]
          floor:
          - [303.15, 0.1]
          - [362.7333333333333, 0.1]
          - [368.15, 12.5875]
          - [371.4, 12.5961625]
          - [374.65, 12.60535]
          - [377.9, 12.615325]
          - [381.15, 12.626]
          - [384.4, 12.637375]
          - [387.65, 12.6495375]
          - [390.9, 12.662487500000001]
          - [394.15, 12.6763125]
          - [397.4, 12.6910125]
          - [400.65, 12.706675]
          - [403.9, 12.7232125]
          - [406.06666666666666, 12.7349375]
          - [407.15, 15.233919999999946]
          - [410.4, 22.72970999999992]
          - [411.48333333333335, 25.227925]
          - [413.65, 25.239175]
          - [416.9, 25.257025000000002]
          - [420.15, 25.27585]
          - [423.4, 25.295650000000002]
          - [426.65, 25.316575]
          - [429.9, 25.338549999999998]
          - [433.15, 25.361725]
        '8':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [373.56666666666666, 0.1]
          - [378.98333333333335, 12.5875]
          - [394.15, 12.5875]
          - [397.4, 12.5914375]
          - [400.65, 12.599837500000001]
          - [403.9, 12.60885]
          - [407.15, 12.618562500000001]
          - [410.4, 12.6288875]
          - [413.65, 12.639912500000001]
          - [416.9, 12.651724999999999]
          - [420.15, 20.15015999999997]
          - [422.31666666666666, 25.148374999999998]
          - [423.4, 25.152175]
          - [426.65, 25.164250000000003]
          - [429.9, 25.17715]
          - [433.15, 25.190725]
        '9':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [389.81666666666666, 0.1]
          - [395.23333333333335, 12.5875]
          - [420.15, 12.5875]
          - [423.4, 12.59205]
          - [426.65, 12.600187499999999]
          - [427.73333333333335, 12.603045833333333]
          - [429.9, 17.60254749999995]
          - [433.15, 25.101174999999998]
        '10':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [395.23333333333335, 0.1]
          - [400.65, 12.5875]
          - [433.15, 12.5875]
        '11':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [411.48333333333335, 0.1]
          - [416.9, 12.5875]
          - [433.15, 12.5875]
        '12':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [411.48333333333335, 0.1]
          - [416.9, 12.5875]
          - [433.15, 12.5875]
        '13':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [422.31666666666666, 0.1]
          - [427.73333333333335, 12.5875]
          - [433.15, 12.5875]
        '14':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [427.73333333333335, 0.1]
          - [433.15, 12.5875]
        '15':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
        '16':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
  by_carbons:
    '6':
      T_K: [303.15, 411.48333333333335]
      p_MPa: [0.1, 100.0]
      floor:
      - [303.15, 0.1]
      - [335.65, 0.1]
      - [338.9, 0.1033]
      - [342.15, 0.1142]
      - [345.4, 0.126]
      - [348.65, 0.1387]
      - [351.9, 0.1523]
      - [355.15, 0.167]
      - [358.4, 0.1827]
      - [361.65, 0.1995]
      - [364.9, 0.2175]
      - [368.15, 0.2367]
      - [371.4, 0.2572]
      - [374.65, 0.279]
      - [377.9, 0.3022]
      - [381.15, 0.3268]
      - [384.4, 0.3529]
      - [387.65, 0.3805]
      - [390.9, 0.4097]
      - [394.15, 0.4406]
      - [397.4, 0.4732]
      - [400.65, 0.5076]
      - [403.9, 8.003014999999973]
      - [406.06666666666666, 12.998050000000001]
      - [407.15, 15.494614999999946]
      - [410.4, 22.98204999999992]
      - [411.48333333333335, 25.477025]
    '7':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
      floor:
      - [303.15, 0.1]
      - [368.15, 0.1]
      - [371.4, 0.1099]
      - [374.65, 0.1204]
      - [377.9, 0.1318]
      - [381.15, 0.144]
      - [384.4, 0.157]
      - [387.65, 0.1709]
      - [390.9, 0.1857]
      - [394.15, 0.2015]
      - [397.4, 0.2183]
      - [400.65, 0.2362]
      - [403.9, 0.2551]
      - [407.15, 0.2752]
      - [410.4, 0.2964]
      - [413.65, 0.3189]
      - [416.9, 0.3427]
      - [420.15, 0.3678]
      - [423.4, 0.3942]
      - [426.65, 0.4221]
      - [427.73333333333335, 0.431866666666667]
      - [429.9, 5.428829999999948]
      - [433.15, 12.922012500000001]
    '8':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
      floor:
      - [303.15, 0.1]
      - [394.15, 0.1]
      - [397.4, 0.1045]
      - [400.65, 0.1141]
      - [403.9, 0.1244]
      - [407.15, 0.1355]
      - [410.4, 0.1473]
      - [413.65, 0.1599]
      - [416.9, 0.1734]
      - [420.15, 0.1877]
      - [423.4, 0.2029]
      - [426.65, 0.219]
      - [429.9, 0.2362]
      - [433.15, 0.2543]
    '9':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
      floor:
      - [303.15, 0.1]
      - [420.15, 0.1]
      - [423.4, 0.1052]
      - [426.65, 0.1145]
      - [429.9, 0.1243]
      - [433.15, 0.1349]
    '10':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '11':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '12':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '13':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '14':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '15':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '16':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
constants:
  M: [-1.0060355e-13, 14.02658]
  M_least: 84.1594799999999
  T_ref: 368.15
  T_scale: 65.0
  p_ref: 30.9
  q_ref: 4.253466
  q_scale: 1.168646
  B_of_x:
  - [54.88, -25.1, 2.38]
  - [-34.33, 5.68, -0.05]
  - [4.78, 0.39, -0.11]
  measured: [6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]
  highest_k: 5
  zeros:
    '6': [303.15, 0.1]
    '7': [303.15, 0.1]
    '8': [303.15, 0.1]
    '9': [303.15, 0.1]
    '10': [303.15, 0.1]
    '11': [303.15, 0.1]
    '12': [303.15, 0.1]
    '13': [303.15, 0.1]
    '14': [303.15, 0.1]
    '15': [303.15, 0.1]
    '16': [303.15, 0.1]
coefficients:
  v_0:
    unit: m3/kg
    values:
    - [0.0013807327951266776, -0.0001354304780081696, -3.223705563615051e-06, 5.193150942671306e-07, -3.381812788676125e-08,
      1.213352655638757e-09]
    - [4.042784767749296e-05, -1.4578222699942426e-05, 2.8374783365206725e-07, -3.418784352691357e-08, -5.106135786678858e-09,
      -1.0748012903249494e-09]
    - [-9.179726095681895e-07, -8.793401011644394e-07, 4.263325472944408e-08, -1.6785044950358362e-10, 2.4306383324968327e-09,
      -4.6838598338273555e-11]
    - [-1.836814271166353e-07, -3.9466090785575624e-07, 3.3438791245174185e-08, -2.4665894244158203e-09, -1.3932512901205504e-10,
      0.0]
    - [-6.383100843114475e-08, 4.334471608934694e-08, 4.620575165923966e-10, -1.7401688769684347e-10, 0.0, 0.0]
    - [-1.1210521287701224e-09, -4.118453119896724e-11, 1.8587855972616558e-11, 0.0, 0.0, 0.0]
    - [-5.475064369529936e-10, 6.776375056461493e-11, 0.0, 0.0, 0.0, 0.0]
  v_1:
    unit: m3/kg
    values:
    - [0.0001216505418273295, -3.4902221617044756e-05, 1.2978131584709283e-06, -1.5512893761640376e-07, -1.095873539966407e-08,
      -1.9389872873228464e-09]
    - [1.0392816769266e-05, -8.720394924528196e-06, 1.0150261311875375e-07, -3.3501295436989824e-08, 1.7726463291994427e-09,
      1.2368248126938963e-10]
    - [-9.631629803996802e-07, -1.2949033295998613e-06, -2.119493145347827e-08, 6.5697577366187555e-09, 9.205998277748489e-10,
      0.0]
    - [-7.437315262778282e-07, -1.409274411260429e-07, 1.0424641211550372e-08, -2.1033795172934638e-10, 0.0, 0.0]
    - [-8.258731471783763e-08, -6.810346465774464e-10, -5.7376142751295825e-12, 0.0, 0.0, 0.0]
    - [-1.2123994481920197e-08, -4.2909427459789254e-09, 0.0, 0.0, 0.0, 0.0]
    - [-5.512100960107314e-10, 0.0, 0.0, 0.0, 0.0, 0.0]
  v_2:
    unit: m3/kg
    values:
    - [3.953614881409562e-06, -3.6595806188787716e-06, 1.9817477072011904e-07, -2.3191745607690336e-08, 1.394610961146947e-08,
      -1.5760390412907578e-09]
    - [1.1352337768887687e-06, -2.8849961183454035e-06, 1.5546521969178258e-07, -1.4301392258701646e-08, -3.5583532557976866e-10,
      0.0]
    - [-2.0066297095139983e-06, -2.2849206112902095e-07, -5.941092056342207e-08, 2.984154009338173e-09, 0.0, 0.0]
    - [-2.2979529323457368e-07, 6.538350579756395e-08, -9.10136781394873e-09, 0.0, 0.0, 0.0]
    - [-1.688785003894196e-08, 4.63279784691814e-09, 0.0, 0.0, 0.0, 0.0]
    - [9.67398939363071e-09, 0.0, 0.0, 0.0, 0.0, 0.0]
  v_3:
    unit: m3/kg
    values:
    - [-2.138150644633046e-06, 1.5477259324907225e-07, -2.693757994429908e-08, -2.0949143877459887e-08, -1.119610648557026e-09]
    - [-2.238450487282442e-06, -2.4521612287471e-07, 6.986874744094904e-08, 1.5491697162419636e-08, 0.0]
    - [-3.149211152568828e-07, -3.738900044858756e-08, -3.7278048123441606e-08, 0.0, 0.0]
    - [-7.373564560795707e-08, 6.058021050760679e-08, 0.0, 0.0, 0.0]
    - [5.32370672702692e-09, 0.0, 0.0, 0.0, 0.0]
  v_4:
    unit: m3/kg
    values:
    - [4.743046877580869e-07, -9.165065142218213e-08, 3.812497906192991e-08, -3.1399560472333273e-09]
    - [-3.3845302437984592e-09, 1.7603989643465014e-07, 3.0390145949601746e-10, 0.0]
    - [4.014615337018089e-08, -5.270212136730564e-08, 0.0, 0.0]
    - [8.618966801594048e-08, 0.0, 0.0, 0.0]
  v_5:
    unit: m3/kg
    values:
    - [5.4177878078772785e-08, -2.2266188641067664e-08, 1.2690033931881482e-08]
    - [4.3772416546397856e-08, 4.106908446681855e-08, 0.0]
    - [9.180402113354448e-09, 0.0, 0.0]
  dv_6:
    unit: m3/kg
    values:
    - [7.201593432476886e-08, -2.6192390977111442e-08]
    - [1.5199219603865507e-08, 7.448174022164645e-09]
    - [-6.548967115062097e-09, -5.1654424027289746e-09]
  dv_7:
    unit: m3/kg
    values:
    - [-1.542724071652577e-07, 5.3653886141374526e-08]
    - [-2.1621630058790563e-08, 2.048323045487299e-09]
    - [1.905224173788262e-08, -4.699742337110452e-09]
  dv_8:
    unit: m3/kg
    values:
    - [1.5364258215151113e-07, -4.7462414445057254e-08]
    - [-7.500732062114823e-08, -7.427087827214368e-08]
    - [-6.563477342843029e-08, 1.6846805607597313e-08]
  dv_9:
    unit: m3/kg
    values:
    - [-1.9423315731712294e-07, 4.3941992111086195e-08]
    - [-1.627122940240596e-08, 1.8639795542872675e-09]
    - [1.609468227018282e-08, -2.2356368633923905e-09]
  dv_10:
    unit: m3/kg
    values:
    - [1.6935007293689747e-06, -3.9779768573007373e-07]
    - [1.3644678971337394e-06, 5.723947654945463e-07]
    - [3.925982482345269e-07, 3.923435687725473e-09]
  dv_11:
    unit: m3/kg
    values:
    - [9.770261389966373e-07, -5.570532733785763e-07]
    - [7.264565449615104e-07, -1.0769795074644197e-07]
    - [-1.896099013290333e-08, -2.9967011728688024e-09]
  dv_12:
    unit: m3/kg
    values:
    - [-1.675399110570581e-07, 3.35588223940794e-07]
    - [-4.408708508102275e-07, 2.4638094804589326e-07]
    - [-2.7635865678338772e-08, -4.990247391392026e-08]
  dv_13:
    unit: m3/kg
    values:
    - [-9.193787310102303e-08, 4.7663992936662175e-08]
    - [-7.199853332630791e-08, 7.2841237663865205e-09]
    - [5.044750275012551e-09, 1.282174051999598e-09]
  dv_14:
    unit: m3/kg
    values:
    - [-3.4511284967067657e-07, -4.695012252812338e-08]
    - [-8.80112950101869e-08, -2.001340742910373e-07]
    - [-2.219352427516468e-08, 2.274239830303287e-08]
  dv_15:
    unit: m3/kg
    values:
    - [1.2678661636535288e-07, -1.5601616095121737e-08]
    - [1.2922543475061637e-08, -3.2356068276475317e-09]
    - [8.346942215357625e-10, -2.354080757647543e-10]
  dv_16:
    unit: m3/kg
    values:
    - [1.1428349511143003e-07, -2.673913780974533e-09]
    - [1.0806593690087644e-07, 8.711854899406089e-08]
    - [7.209218612209716e-09, -4.912753164099874e-09]
  dv_0:
    unit: m3/kg
    values:
    - [0.0, 0.0]
    - [0.0, 0.0]
    - [0.0, 0.0]
  c_0:
    unit: J/(kg K)
    values: [2404.9820028546733, 271.2379878663252, 13.992366411438953, 3.1663680763906155, 0.042473198105217526]
  c_1:
    unit: J/(kg K)
    values: [-18.346874641034475, 3.7784940242204144, -1.300460555732132, 0.06957959301529812]
  c_2:
    unit: J/(kg K)
    values: [27.3362692233287, 0.41249778606662413, -0.06899590583149386]
  c_3:
    unit: J/(kg K)
    values: [0.5272474538172028, 0.011851099985475741]
  c_4:
    unit: J/(kg K)
    values: [0.0006385461102224089]
  dc_6:
    unit: J/(kg K)
    values: [0.9789455250552569, 0.026210646104594067]
  dc_7:
    unit: J/(kg K)
    values: [0.0, 0.0]
  dc_8:
    unit: J/(kg K)
    values: [-0.8618489468815635, -0.03567830036698533]
  dc_9:
    unit: J/(kg K)
    values: [0.0, 0.0]
  dc_10:
    unit: J/(kg K)
    values: [3.259491550202078, 0.10924397460212312]
  dc_11:
    unit: J/(kg K)
    values: [0.0, 0.0]
  dc_12:
    unit: J/(kg K)
    values: [-0.9442787144432755, -0.012704737279092071]
  dc_13:
    unit: J/(kg K)
    values: [0.0, 0.0]
  dc_14:
    unit: J/(kg K)
    values: [-1.1115697107569278, 0.006037889604408385]
  dc_15:
    unit: J/(kg K)
    values: [0.0, 0.0]
  dc_16:
    unit: J/(kg K)
    values: [1.212730358524182, -0.0008076891978491447]
  dc_0:
    unit: J/(kg K)
    values: [0.0, 0.0]
check_values:
- {T_K: 303.15, p_MPa: 0.1, carbons: 6, speed_of_sound_m_s: 1050.63346499, density_kg_m3: 663.74348546, cp_J_kgK: 2199.67292023,
  cv_J_kgK: 1677.34522944, alpha_p_1_K: 0.00143073543729, kappa_T_1_MPa: 0.00178991710808, kappa_S_1_MPa: 0.00136488879538,
  h_J_kg: 0.0, s_J_kgK: -0.0}
- {T_K: 303.15, p_MPa: 100.0, carbons: 8, speed_of_sound_m_s: 1627.91333464, density_kg_m3: 769.554055581, cp_J_kgK: 2040.80818377,
  cv_J_kgK: 1728.39830699, alpha_p_1_K: 0.000677612624001, kappa_T_1_MPa: 0.000578970802029, kappa_S_1_MPa: 0.000490341111911,
  h_J_kg: 99128.3182155, s_J_kgK: -117.372565055}
- {T_K: 368.15, p_MPa: 50.050000000000004, carbons: 11, speed_of_sound_m_s: 1307.01096424, density_kg_m3: 737.065196876,
  cp_J_kgK: 2353.34382449, cv_J_kgK: 2017.25900463, alpha_p_1_K: 0.000789577338188, kappa_T_1_MPa: 0.000926529716842,
  kappa_S_1_MPa: 0.000794210516501, h_J_kg: 193299.856206, s_J_kgK: 375.18037696}
- {T_K: 433.15, p_MPa: 0.1, carbons: 14, density_kg_m3: 669.910018528, cp_J_kgK: 2684.64087266, cv_J_kgK: 2331.97887242,
  alpha_p_1_K: 0.00112700661929, kappa_T_1_MPa: 0.00232871378056, h_J_kg: 312257.703622, s_J_kgK: 851.501814987}
- {T_K: 433.15, p_MPa: 100.0, carbons: 16, speed_of_sound_m_s: 1451.38331854, density_kg_m3: 764.501059232, cp_J_kgK: 2694.22573528,
  cv_J_kgK: 2442.36772683, alpha_p_1_K: 0.000551808085319, kappa_T_1_MPa: 0.000684984243562, kappa_S_1_MPa: 0.000620951462218,
  h_J_kg: 406598.979576, s_J_kgK: 753.371288866}
statistics:
  speed_of_sound_m_s: {points: 639, mean_abs_pct: 0.01505, bias_pct: -0.000458, rms_pct: 0.02003, max_abs_pct: 0.08181,
    form: 'Gibbs function, 222 terms'}
  density_kg_m3: {points: 132, mean_abs_pct: 0.005124, bias_pct: 7.314e-06, rms_pct: 0.007635, max_abs_pct: 0.04434,
    form: 'Gibbs function, 222 terms'}
  cp_J_kgK: {points: 71, mean_abs_pct: 0.8098, bias_pct: 0.6374, rms_pct: 1.074, max_abs_pct: 2.108, form: 'Gibbs
      function, 222 terms'}
  1-hexene, sound speed, left out: {points: 63, mean_abs_pct: 0.52, bias_pct: -0.3227, rms_pct: 0.601, max_abs_pct: 1.175}
  1-hexene, density, left out: {points: 7, mean_abs_pct: 0.1514, bias_pct: -0.1514, rms_pct: 0.1532, max_abs_pct: 0.1789}
  1-hexene, cp, left out: {points: 7, mean_abs_pct: 0.5906, bias_pct: -0.2582, rms_pct: 0.691, max_abs_pct: 1.179}
  1-heptene, density, left out: {points: 7, mean_abs_pct: 0.03367, bias_pct: 0.03367, rms_pct: 0.03557, max_abs_pct: 0.05559}
  1-octene, sound speed, left out: {points: 72, mean_abs_pct: 0.2716, bias_pct: 0.06202, rms_pct: 0.3279, max_abs_pct: 0.8559}
  1-octene, density, left out: {points: 8, mean_abs_pct: 0.0239, bias_pct: -0.0239, rms_pct: 0.02488, max_abs_pct: 0.0313}
  1-octene, cp, left out: {points: 8, mean_abs_pct: 0.4993, bias_pct: -0.4993, rms_pct: 0.5979, max_abs_pct: 0.969}
  1-nonene, density, left out: {points: 12, mean_abs_pct: 0.02754, bias_pct: 0.02754, rms_pct: 0.02817, max_abs_pct: 0.03212}
  1-decene, sound speed, left out: {points: 126, mean_abs_pct: 0.2061, bias_pct: 0.117, rms_pct: 0.2448, max_abs_pct: 0.5433}
  1-decene, density, left out: {points: 14, mean_abs_pct: 0.07769, bias_pct: -0.07769, rms_pct: 0.08622, max_abs_pct: 0.1512}
  1-decene, cp, left out: {points: 14, mean_abs_pct: 0.1811, bias_pct: 0.01135, rms_pct: 0.2235, max_abs_pct: 0.5368}
  1-undecene, density, left out: {points: 14, mean_abs_pct: 0.0584, bias_pct: -0.0584, rms_pct: 0.06614, max_abs_pct: 0.1096}
  1-dodecene, sound speed, left out: {points: 126, mean_abs_pct: 0.05923, bias_pct: 0.04168, rms_pct: 0.07229, max_abs_pct: 0.2067}
  1-dodecene, density, left out: {points: 14, mean_abs_pct: 0.02796, bias_pct: 0.01805, rms_pct: 0.04017, max_abs_pct: 0.09654}
  1-dodecene, cp, left out: {points: 14, mean_abs_pct: 0.548, bias_pct: 0.548, rms_pct: 0.5495, max_abs_pct: 0.6042}
  1-tridecene, density, left out: {points: 14, mean_abs_pct: 0.009451, bias_pct: 0.00915, rms_pct: 0.01088, max_abs_pct: 0.01859}
  1-tetradecene, sound speed, left out: {points: 126, mean_abs_pct: 0.0841, bias_pct: -0.05924, rms_pct: 0.09931,
    max_abs_pct: 0.2485}
  1-tetradecene, density, left out: {points: 14, mean_abs_pct: 0.02007, bias_pct: 0.02007, rms_pct: 0.02222, max_abs_pct: 0.03097}
  1-tetradecene, cp, left out: {points: 14, mean_abs_pct: 1.284, bias_pct: 1.284, rms_pct: 1.291, max_abs_pct: 1.42}
  1-pentadecene, density, left out: {points: 14, mean_abs_pct: 0.01034, bias_pct: -0.01034, rms_pct: 0.01053, max_abs_pct: 0.01581}
  1-hexadecene, sound speed, left out: {points: 126, mean_abs_pct: 0.1485, bias_pct: 0.1241, rms_pct: 0.1829, max_abs_pct: 0.3673}
  1-hexadecene, density, left out: {points: 14, mean_abs_pct: 0.0199, bias_pct: -0.0159, rms_pct: 0.0214, max_abs_pct: 0.03162}
  1-hexadecene, cp, left out: {points: 14, mean_abs_pct: 2.5, bias_pct: 2.5, rms_pct: 2.505, max_abs_pct: 2.712}
checks: {withheld_density_kg_m3_pct: 0.02754, withheld_speed_of_sound_m_s_pct: 0.1451, withheld_cp_J_kgK_pct: 0.5237}
selection: []
sources:
- subject: 1-decene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:702a0a43fbf972989ea7831d4dc9524b5d833da7fbbc07232cdf15a9a0931ab5
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-decene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:fc9ff862c4bd7b3a1903c73d8c9a959c9d5ba1e03c96caf419579287c05c2eb6
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-decene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:4c35357728e631599bfba1396a574f59c1ee0ea1e0769da2225b179cb4ea40ee
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2089
  scatter_pct: 0.0954
  discordant: false
- subject: 1-dodecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:a11f8a5fad53a33b565651da869f3610afbc478c3052e841d71edcc65aebc26c
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-dodecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a42d34efecd4dda811d9498587e9b5c6973de4f856faa457101b77049a356d0d
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-dodecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:c99631b64f50a82883618ccd7144c068511d501d89cd9305275aab3f14286257
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.232
  scatter_pct: 0.6569
  discordant: false
- subject: 1-heptene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:1a9d81ad324b2257429e4d6babdf4c65eb8f19057d4b4601b0f551036f00b275
  u_pct: 0.15
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexadecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:2705471f39b6c6606e48444d728d7669b49d93e6851bb797d0d0782dfa750b77
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-hexadecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:217c849b9373147ca32974db861e3e88e74ed513448a2fb970026fc510a27179
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexadecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e60600362524dcd48a8b313b3c1ab6df249576a8997439cc5fbd9d45903f0e08
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.232
  scatter_pct: 0.6569
  discordant: false
- subject: 1-hexene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 63
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:ebd92e3ac86b37a7c29a56b80db5ce5362e9669adba4711cc4acfaa3add97592
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-hexene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:0db8e8ab48f25d7a4ab6d1ffa89a02008be9a06d950957f211c49d39767e0ea1
  u_pct: 0.05
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 7
  files: [cp_isobar.csv]
  digest: sha256:4e778cfb4c86fbba4273bc7b0cad786d8cc7ff555aa0a5467484871c3b23061f
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2089
  scatter_pct: 0.0954
  discordant: false
- subject: 1-nonene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 12
  files: [density_isobar.csv]
  digest: sha256:92b5b6aa8e9e99fb8e692adaa49f14b3aef73e344f5b4520dbbc4f30ee908f17
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-octene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 72
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:328baaaec09ff0a9b9d18aa9e201626f6d8decc8ca935a3e869933f0515b37ed
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-octene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:95605bf846d3266976069d940405406a48480df72280372427a5cd5d9f3ca83b
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-octene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 8
  files: [cp_isobar.csv]
  digest: sha256:45deaa1cec786a246e6a9069d9675a7a5a0d51ae36cdf199ab1dbcc2f761ac1b
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2089
  scatter_pct: 0.0954
  discordant: false
- subject: 1-pentadecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a7f2106a0b3b6e5848f3b7e1fc9ff433e817dec0ce34a1b1297798072365bdf8
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-tetradecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:0a6cab221ea48209e014b3b68b623541b0bad30a518be3671b2b6584e672eec2
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-tetradecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:d75959c75042e6ea0f8c82b33fe503669d92b1edc1ceabfb81af7c28b474eb75
  u_pct: 0.15
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-tetradecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e77b270cb9762579d2d3157108fcf72d17794d87041f3217df7e7de5d5d39a8c
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.232
  scatter_pct: 0.6569
  discordant: false
- subject: 1-tridecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:75421afc81df4b557e1704fb00f12dddd1ce7ade388ba09333d2b75a36920cb2
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-undecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:63025d9ad7a00c20c91d8dc077222eee62d9afaa836aa7e685d2e8a08c171fcd
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
left_out: []
built_on: []
substance:
  '1-hexene: molar_mass_g_mol': {value: 84.15948, source: 'chemicals: 1-hexene, CAS 592-41-6'}
  '1-hexene: melting_point_K': {value: 133.15, source: 'chemicals: 1-hexene, CAS 592-41-6'}
  '1-heptene: molar_mass_g_mol': {value: 98.18606, source: 'chemicals: 1-heptene, CAS 592-76-7'}
  '1-heptene: melting_point_K': {value: 153.8, source: 'chemicals: 1-heptene, CAS 592-76-7'}
  '1-octene: molar_mass_g_mol': {value: 112.21264, source: 'chemicals: 1-octene, CAS 111-66-0'}
  '1-octene: melting_point_K': {value: 171.15, source: 'chemicals: 1-octene, CAS 111-66-0'}
  '1-nonene: molar_mass_g_mol': {value: 126.23922, source: 'chemicals: 1-nonene, CAS 124-11-8'}
  '1-nonene: melting_point_K': {value: 191.85, source: 'chemicals: 1-nonene, CAS 124-11-8'}
  '1-decene: molar_mass_g_mol': {value: 140.2658, source: 'chemicals: 1-decene, CAS 872-05-9'}
  '1-decene: melting_point_K': {value: 207.15, source: 'chemicals: 1-decene, CAS 872-05-9'}
  '1-undecene: molar_mass_g_mol': {value: 154.29238, source: 'chemicals: 1-undecene, CAS 821-95-4'}
  '1-undecene: melting_point_K': {value: 224.05, source: 'chemicals: 1-undecene, CAS 821-95-4'}
  '1-dodecene: molar_mass_g_mol': {value: 168.31896, source: 'chemicals: 1-dodecene, CAS 112-41-4'}
  '1-dodecene: melting_point_K': {value: 237.95, source: 'chemicals: 1-dodecene, CAS 112-41-4'}
  '1-tridecene: molar_mass_g_mol': {value: 182.34554, source: 'chemicals: 1-tridecene, CAS 2437-56-1'}
  '1-tridecene: melting_point_K': {value: 250.15, source: 'chemicals: 1-tridecene, CAS 2437-56-1'}
  '1-tetradecene: molar_mass_g_mol': {value: 196.37212, source: 'chemicals: 1-tetradecene, CAS 1120-36-1'}
  '1-tetradecene: melting_point_K': {value: 260.65, source: 'chemicals: 1-tetradecene, CAS 1120-36-1'}
  '1-pentadecene: molar_mass_g_mol': {value: 210.3987, source: 'chemicals: 1-pentadecene, CAS 13360-61-7'}
  '1-pentadecene: melting_point_K': {value: 269.15, source: 'chemicals: 1-pentadecene, CAS 13360-61-7'}
  '1-hexadecene: molar_mass_g_mol': {value: 224.42528, source: 'chemicals: 1-hexadecene, CAS 629-73-2'}
  '1-hexadecene: melting_point_K': {value: 277.15, source: 'chemicals: 1-hexadecene, CAS 629-73-2'}
settings:
  series:
    members: {1-hexene: 6, 1-heptene: 7, 1-octene: 8, 1-nonene: 9, 1-decene: 10, 1-undecene: 11, 1-dodecene: 12,
      1-tridecene: 13, 1-tetradecene: 14, 1-pentadecene: 15, 1-hexadecene: 16}
  outliers: {enabled: true}
  uncertainty: {drift: null}
  integration: {zero_T_K: null, zero_p_MPa: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit: null
  covariance_factors:
    speed_of_sound_m_s:
    - [-4.0806e-07, -9.0016e-07, -1.3258e-07, 2.5226e-08, -5.9647e-09, -2.5461e-11, -3.648e-07, -1.4911e-07, -1.1893e-08,
      9.916e-11, 3.6987e-12, 3.3205e-11, -7.2656e-09, -2.8038e-08, -5.2186e-10, -4.0783e-11, -5.0902e-11, 1.8435e-12,
      -5.1934e-10, -5.734e-09, -2.3733e-10, 3.7043e-11, -6.4769e-13, 0.0, -1.3473e-10, 5.8643e-10, -9.2317e-12,
      9.7264e-13, 0.0, 0.0, 7.9763e-11, -1.0393e-10, -3.7832e-13, 0.0, 0.0, 0.0, 4.6418e-12, 1.0088e-12, 0.0, 0.0,
      0.0, 0.0, -5.1414e-07, -1.9679e-07, 3.7543e-09, 6.2266e-09, -1.4169e-09, 7.8592e-11, -1.6255e-07, -1.1424e-07,
      -1.5928e-09, 6.3301e-10, -5.0263e-11, 1.9059e-12, -7.3356e-09, -3.0487e-08, -9.4718e-10, 2.7401e-11, 5.5114e-12,
      0.0, -2.3336e-09, -4.6428e-09, -8.5392e-11, 1.0432e-11, 0.0, 0.0, 4.438e-10, -2.0738e-11, -9.4368e-12, 0.0,
      0.0, 0.0, 2.8978e-11, -7.8822e-11, 0.0, 0.0, 0.0, 0.0, -1.9437e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 3.9105e-09, -7.4881e-09,
      4.4143e-09, 6.5301e-10, 1.0445e-10, 1.8569e-11, 6.557e-09, -5.5942e-08, -7.2955e-10, 6.2091e-11, 7.4375e-11,
      0.0, -1.2537e-08, -1.1548e-08, 1.4058e-10, 2.3667e-11, 0.0, 0.0, -2.7702e-09, -4.0049e-10, 1.8228e-10, 0.0,
      0.0, 0.0, -9.0919e-11, 4.4109e-10, 0.0, 0.0, 0.0, 0.0, 1.1034e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -7.3789e-09, -1.368e-08,
      -1.1673e-09, -5.3056e-10, 2.2205e-10, -2.0843e-08, -2.3046e-09, -3.3686e-10, -3.6851e-10, 0.0, -5.4635e-09,
      5.5338e-10, 5.1701e-10, 0.0, 0.0, -2.5561e-10, 1.7139e-09, 0.0, 0.0, 0.0, 1.2538e-10, 0.0, 0.0, 0.0, 0.0,
      -1.1282e-10, 1.1613e-09, 8.2348e-11, -5.1699e-11, -7.7198e-10, 2.7784e-09, -3.6464e-11, 0.0, -3.0837e-10,
      9.0773e-10, 0.0, 0.0, 3.4568e-10, 0.0, 0.0, 0.0, -3.3081e-12, 3.4162e-10, 1.4216e-10, 3.1085e-10, 4.5043e-10,
      0.0, 1.4835e-10, 0.0, 0.0, -1.3127e-10, 1.2388e-10, 2.8864e-11, 8.9332e-11, -4.7075e-11, -5.1638e-11, 5.1936e-10,
      -1.2704e-10, 1.3392e-13, 3.7647e-12, -4.7249e-11, 5.9004e-12, -9.0562e-10, -5.0369e-10, -1.0646e-09, -8.8183e-10,
      -2.0146e-10, -1.6521e-10, -8.3133e-11, -3.3889e-10, 4.8849e-10, -1.4946e-10, 1.8045e-10, -4.0757e-11, 6.0304e-09,
      8.7401e-09, 1.1403e-08, 1.0085e-08, 2.7326e-09, 1.1854e-09, -8.0751e-10, 7.1979e-10, -9.2414e-10, 3.0364e-10,
      -6.3891e-10, -5.9256e-11, 7.5476e-10, 2.4167e-09, -1.2254e-10, -2.9389e-10, 8.2688e-10, -8.6127e-11, 5.5521e-11,
      1.5317e-10, -2.5068e-10, 1.2825e-10, -3.8024e-10, 5.5836e-11, -1.0024e-09, -3.2927e-09, -1.6958e-09, -8.3823e-10,
      -3.8344e-10, 1.1186e-10, 1.3989e-10, -6.9387e-11, 1.1234e-10, -1.5904e-11, 2.3658e-11, 2.7108e-12, 3.3501e-10,
      1.5947e-09, 1.1159e-09, 3.388e-10, 3.2443e-10, -1.0999e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.14881, -0.1253,
      -0.09593, 0.00089229, -0.00069653, -0.10288, -0.047623, -0.0033364, -0.00024535, 0.040176, -0.00075479, 0.00017124,
      0.0014778, -2.3901e-05, 2.1575e-05, 0.0034471, -8.2953e-05, 0.0, 0.0, -0.0074112, 0.00012633, 0.0, 0.0, 0.056112,
      -0.00011317, 0.0, 0.0, -0.011091, -0.00021103, 0.0, 0.0, 0.0023427, 1.3558e-05, 0.0, 0.0, -0.00011409, 4.5885e-05,
      0.0, 0.0]
    - [3.2104e-08, -2.2758e-07, 5.7745e-07, -7.3701e-08, 1.4632e-08, -4.5997e-11, -6.4429e-07, 2.0025e-07, 6.2408e-08,
      -1.3065e-09, 1.0944e-10, -8.775e-11, -2.0734e-07, 3.9712e-08, 4.2982e-09, -5.2723e-10, 1.2652e-10, -5.6553e-12,
      -2.9557e-08, -1.0295e-09, 1.191e-09, -1.4579e-10, 2.2015e-12, 0.0, -4.7862e-09, -4.2518e-10, 2.177e-11, -5.5146e-12,
      0.0, 0.0, -2.0886e-10, -6.3709e-11, 8.5857e-13, 0.0, 0.0, 0.0, -3.9411e-11, -8.0431e-12, 0.0, 0.0, 0.0, 0.0,
      -5.4166e-07, 5.0544e-07, 1.0877e-07, -3.4664e-08, 5.0985e-09, -2.7813e-10, -7.2152e-07, 4.8066e-07, 1.3957e-08,
      -3.8901e-09, 8.5803e-11, 9.4133e-12, -2.0059e-07, 5.5887e-08, -1.1977e-10, -2.7178e-11, 3.4567e-11, 0.0, -3.0989e-08,
      8.9798e-10, 1.796e-10, -5.958e-11, 0.0, 0.0, -2.4095e-09, -1.2417e-09, -1.5928e-11, 0.0, 0.0, 0.0, -7.7339e-10,
      -1.282e-10, 0.0, 0.0, 0.0, 0.0, 3.3128e-13, 0.0, 0.0, 0.0, 0.0, 0.0, -1.8482e-07, 1.6843e-07, -1.0236e-08,
      -4.3934e-09, 7.1708e-10, -5.914e-11, -1.9263e-07, 8.8161e-08, 3.3678e-09, -8.3126e-10, -4.0663e-10, 0.0, -5.6854e-08,
      5.2685e-09, -1.5773e-09, 6.1676e-10, 0.0, 0.0, -1.0884e-08, -6.0224e-10, -4.3969e-10, 0.0, 0.0, 0.0, -2.7764e-09,
      3.3409e-10, 0.0, 0.0, 0.0, 0.0, 2.3929e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.8765e-09, -2.8455e-08, -3.573e-09,
      2.3465e-09, -5.8128e-10, 1.0782e-08, -2.5392e-08, -2.0379e-10, 1.4067e-09, 0.0, 1.1334e-09, -7.5248e-09, -8.2417e-10,
      0.0, 0.0, 4.7196e-10, -6.6375e-10, 0.0, 0.0, 0.0, 1.5264e-09, 0.0, 0.0, 0.0, 0.0, 2.249e-09, -2.8889e-09,
      5.7219e-10, 4.0896e-10, 2.6416e-09, -4.8872e-09, -4.3407e-10, 0.0, 1.8271e-09, -9.0917e-10, 0.0, 0.0, 2.1931e-09,
      0.0, 0.0, 0.0, 1.0792e-10, 3.6205e-10, 1.9316e-10, -1.2223e-10, 6.5926e-10, 0.0, 6.1756e-11, 0.0, 0.0, 1.8666e-10,
      5.3009e-11, -1.023e-10, -2.2473e-11, 6.4498e-12, 2.2092e-11, -4.7699e-10, -1.3958e-11, 2.4492e-10, 4.5375e-11,
      -2.8358e-10, 1.4115e-11, 1.1067e-09, -1.7917e-09, 8.3081e-10, -8.6059e-10, 6.0609e-10, -2.9779e-10, -1.3385e-09,
      1.8785e-09, -2.2623e-09, 7.1838e-10, -8.1896e-10, 1.5945e-10, 5.4333e-09, 9.4599e-09, 8.2456e-09, 1.7201e-08,
      2.8468e-10, 5.5765e-09, 1.9999e-09, -2.6013e-09, 3.5558e-09, -9.0791e-10, 1.7691e-09, 6.0381e-10, 8.2928e-10,
      -1.9819e-09, -5.2565e-10, -3.957e-09, -1.2456e-10, -9.9403e-10, 2.3079e-10, -5.5081e-10, 8.2865e-10, -4.4183e-10,
      1.2999e-09, -1.7369e-10, -1.2128e-09, -7.189e-10, -6.0739e-10, -5.4862e-10, -1.5946e-09, -3.2592e-10, -3.8046e-10,
      2.461e-10, -4.146e-10, 5.0309e-11, -6.5805e-11, -1.7837e-11, 7.5042e-10, 9.432e-10, 9.2931e-11, 1.091e-09,
      1.9912e-10, 3.2896e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.4612, 1.5731, 0.44721, 0.10941, 0.0069473, 1.9976,
      0.87676, -0.0036788, 0.00023046, 0.088441, 0.0086689, -0.00071503, -0.0018828, -0.00013355, -7.3269e-05, -0.0033896,
      0.00017182, 0.0, 0.0, 0.0095863, 0.0005244, 0.0, 0.0, 0.065237, -0.0027468, 0.0, 0.0, -0.04807, 0.00047382,
      0.0, 0.0, 0.004947, 2.6845e-05, 0.0, 0.0, 0.005031, -0.00027601, 0.0, 0.0]
    - [-1.3791e-07, 1.8858e-07, -1.8025e-07, 3.4282e-09, -8.1906e-09, -3.4234e-10, -1.8118e-08, -7.3253e-07, 1.4245e-08,
      -1.446e-09, 5.9184e-11, 6.6885e-11, -1.3378e-07, -4.2458e-08, 4.9153e-10, 2.1755e-10, -8.7905e-11, 1.3936e-12,
      -1.6637e-08, -4.0356e-09, -5.6595e-10, 2.7453e-11, -4.0228e-14, 0.0, -2.7911e-09, -1.2809e-09, 6.3086e-12,
      3.0094e-12, 0.0, 0.0, -3.534e-11, -1.1193e-10, -2.8252e-13, 0.0, 0.0, 0.0, -3.0501e-11, -6.0947e-12, 0.0,
      0.0, 0.0, 0.0, 1.5287e-07, -1.2118e-07, -3.1588e-08, 2.5863e-09, -1.0359e-09, 1.1104e-10, -2.262e-07, -9.4606e-08,
      7.1292e-09, 2.0213e-11, -1.4038e-10, 7.7954e-12, -6.332e-08, -9.9485e-09, -1.3195e-09, -1.7636e-11, 1.4715e-12,
      0.0, -1.424e-08, -7.9059e-09, -2.9121e-10, 1.9977e-12, 0.0, 0.0, -2.7842e-10, -1.6395e-09, -1.6553e-11, 0.0,
      0.0, 0.0, -4.79e-10, -1.4401e-10, 0.0, 0.0, 0.0, 0.0, -2.3175e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 4.2544e-08, -3.8543e-08,
      -2.2896e-09, 2.1008e-09, 2.093e-10, 1.2088e-10, 1.5881e-08, -3.4342e-08, -2.9032e-09, 5.023e-11, 1.2208e-10,
      0.0, -8.7642e-09, -1.9191e-08, 2.5902e-10, -6.5823e-11, 0.0, 0.0, -5.8162e-09, -1.7836e-09, 3.2245e-10, 0.0,
      0.0, 0.0, -2.5114e-09, 1.2757e-09, 0.0, 0.0, 0.0, 0.0, 1.6773e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -9.2524e-09, -7.2698e-09,
      -1.9605e-09, -1.8428e-10, -1.0701e-10, -9.8867e-09, -5.3826e-09, -1.2961e-09, -1.0455e-10, 0.0, -4.4438e-09,
      -2.8144e-09, 7.0071e-10, 0.0, 0.0, -1.3126e-09, 2.3684e-09, 0.0, 0.0, 0.0, 8.7655e-10, 0.0, 0.0, 0.0, 0.0,
      -1.3256e-09, 1.5233e-09, 1.7227e-10, -2.0949e-10, -1.2224e-09, 1.3632e-09, 2.8109e-10, 0.0, -6.4438e-10, 3.0241e-09,
      0.0, 0.0, 9.7757e-10, 0.0, 0.0, 0.0, -7.193e-11, 3.4208e-10, 2.0064e-10, 3.7101e-11, 4.344e-10, 0.0, 1.3074e-10,
      0.0, 0.0, -1.8111e-10, 2.3442e-10, -1.4261e-10, 3.8882e-11, -1.3707e-11, 5.2012e-11, 3.8597e-10, -3.1812e-10,
      3.4481e-10, 4.1633e-12, -2.9112e-10, 3.1352e-11, -1.9468e-10, -5.5036e-10, -6.7458e-10, -8.2141e-10, 3.2138e-10,
      -9.3773e-10, -3.2538e-10, 1.1727e-10, -1.0278e-10, -4.7125e-12, 7.7811e-11, -3.3315e-11, 3.7337e-09, 7.7001e-09,
      1.0312e-08, 1.0256e-08, 1.8414e-09, 8.953e-09, -7.1222e-10, 7.893e-10, -1.0013e-09, 4.7873e-10, -1.1834e-09,
      7.2275e-11, 1.6235e-10, 2.3952e-10, -1.2835e-09, -1.1996e-09, 8.5757e-10, -4.6827e-11, 9.8369e-11, -8.9361e-11,
      1.828e-10, 7.5546e-11, -3.4711e-10, 3.9169e-11, -3.2807e-10, -1.5627e-09, -6.7431e-10, -6.7098e-10, -3.3273e-10,
      -5.3888e-10, 9.927e-11, -6.3347e-11, 1.056e-10, -1.7874e-11, 3.5011e-11, -3.6381e-13, 4.3584e-11, 9.661e-10,
      4.01e-10, 4.2107e-10, 3.3414e-10, 1.2107e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.34676, 0.31912, 0.063509, -0.018544,
      0.0006173, -0.17094, 0.065238, 0.0031509, -0.00032722, 0.042459, -0.0010106, 0.00011316, -0.0006462, -3.4365e-05,
      -4.1494e-05, -0.0020405, -2.6711e-06, 0.0, 0.0, 0.0062005, -9.1023e-05, 0.0, 0.0, 0.010519, 0.0013733, 0.0,
      0.0, -0.018263, -1.1912e-05, 0.0, 0.0, -0.00067041, -3.5689e-05, 0.0, 0.0, 0.004625, -3.5147e-05, 0.0, 0.0]
    - [7.431e-08, 5.153e-08, 3.6107e-08, 7.7017e-08, 9.0132e-09, 1.5158e-09, -3.1597e-08, -1.5306e-07, -7.4638e-08,
      1.5381e-09, -5.5424e-10, -2.9942e-11, 6.129e-08, 8.5351e-08, -1.0681e-08, -1.2062e-09, -4.5575e-11, 2.8248e-12,
      4.37e-08, -5.9549e-09, -5.8801e-10, 4.5338e-11, 4.5204e-12, 0.0, 6.8191e-09, 1.8987e-09, -9.1695e-13, 3.0863e-12,
      0.0, 0.0, 1.1011e-10, 2.3056e-10, -6.1906e-13, 0.0, 0.0, 0.0, 8.0282e-11, 6.982e-12, 0.0, 0.0, 0.0, 0.0, 7.8643e-08,
      1.3479e-07, 6.6445e-08, 2.7091e-08, 1.3306e-11, 1.1033e-10, 5.6102e-08, -2.5903e-07, -7.5575e-09, 2.3181e-09,
      3.1798e-11, -3.1455e-11, 9.9377e-08, -3.7082e-08, -9.2074e-10, -2.562e-10, 3.7529e-12, 0.0, 2.1796e-08, -2.974e-09,
      -3.4851e-12, 4.9337e-11, 0.0, 0.0, 1.8865e-09, 1.6993e-09, 1.6522e-11, 0.0, 0.0, 0.0, 9.7692e-10, 1.0065e-10,
      0.0, 0.0, 0.0, 0.0, 4.8832e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 7.0836e-08, -3.9831e-09, 5.0162e-09, 1.0988e-09,
      -8.5391e-10, -5.0371e-10, 3.6326e-08, -2.546e-08, 2.9552e-09, 4.4701e-10, 1.7949e-10, 0.0, 1.5411e-08, -2.4793e-09,
      1.1357e-09, 1.6099e-10, 0.0, 0.0, 7.6078e-09, 2.1781e-09, 3.013e-10, 0.0, 0.0, 0.0, 3.9855e-09, -3.9174e-10,
      0.0, 0.0, 0.0, 0.0, -1.3997e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -4.1658e-09, -4.6464e-09, -1.5931e-09, -1.6661e-09,
      3.6137e-10, -7.7736e-09, 1.1354e-08, 9.8496e-10, -5.6223e-10, 0.0, -1.0521e-09, 5.1787e-09, 2.9506e-10, 0.0,
      0.0, 5.2917e-10, 8.0313e-10, 0.0, 0.0, 0.0, -1.2722e-09, 0.0, 0.0, 0.0, 0.0, -3.4199e-09, -1.8371e-09, 2.117e-10,
      8.2945e-11, -1.8514e-09, 2.3163e-09, -6.7729e-11, 0.0, -8.0373e-10, -6.8185e-10, 0.0, 0.0, -8.7984e-10, 0.0,
      0.0, 0.0, -2.6268e-10, -2.0559e-10, 1.2267e-10, -5.4267e-11, 6.96e-12, 0.0, -1.2183e-10, 0.0, 0.0, -4.055e-10,
      -1.4999e-10, -1.0462e-10, 1.1123e-10, -3.8008e-11, -8.6776e-11, 7.0262e-10, -2.1722e-10, 4.1703e-11, -2.5819e-11,
      1.233e-12, 1.3034e-11, -7.5209e-11, 1.5485e-09, -1.5437e-10, -2.9371e-10, 2.8557e-10, 5.3595e-10, 6.2387e-12,
      -5.3513e-10, 7.249e-10, -2.4464e-10, 3.319e-10, -6.3755e-11, -4.806e-09, -8.2983e-09, -3.0094e-09, 2.8195e-09,
      -6.4162e-09, -7.0557e-09, -8.5728e-10, 1.0113e-09, -1.4106e-09, 3.4528e-10, -6.1393e-10, -1.3493e-10, -3.1343e-10,
      4.7251e-11, -8.0651e-10, -4.4916e-10, 8.1323e-10, 3.0461e-10, 1.784e-10, 4.259e-11, -7.1833e-11, 1.1197e-10,
      -3.9337e-10, 5.9221e-11, 9.0972e-10, 8.3475e-10, 6.3463e-10, 2.3306e-10, 8.1746e-10, 6.3958e-10, 1.3107e-10,
      -8.9572e-11, 1.5271e-10, -1.1405e-11, -2.8515e-12, 1.2182e-11, -6.6695e-10, -4.1804e-10, -2.7412e-10, -1.6666e-10,
      -3.2602e-10, -3.2778e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1195, -1.089, -0.56944, -0.036994, -0.0039867,
      -0.26765, -0.2491, -0.031715, 0.00040072, 0.03113, 0.00077968, -0.00022033, 0.0037694, 9.2203e-05, 0.00010241,
      0.01076, 3.078e-05, 0.0, 0.0, -0.029998, -0.00011954, 0.0, 0.0, 0.19679, 0.00032741, 0.0, 0.0, -0.0072816,
      -0.00040762, 0.0, 0.0, -0.003379, 2.3172e-05, 0.0, 0.0, 0.00020733, 0.00015701, 0.0, 0.0]
    - [-7.1975e-08, -6.2263e-08, 7.7776e-09, -9.9496e-08, -9.4432e-09, -2.1444e-09, -1.4597e-07, -1.5115e-09, -7.3744e-08,
      -1.3956e-08, 7.3204e-10, 1.4217e-10, -1.1513e-08, 1.1553e-07, -4.5228e-09, 3.4554e-10, -6.9623e-11, -7.519e-13,
      2.423e-08, -1.8577e-09, -3.2826e-10, -6.7368e-11, -2.1768e-12, 0.0, 2.3028e-09, 1.6949e-09, 2.8195e-11, 4.3287e-12,
      0.0, 0.0, 4.0595e-10, 2.6595e-10, 5.0384e-13, 0.0, 0.0, 0.0, 6.7821e-11, 6.9412e-12, 0.0, 0.0, 0.0, 0.0, -1.6489e-07,
      -1.2226e-07, -4.5933e-08, -2.6823e-08, 1.1345e-09, -2.0025e-10, -2.819e-07, -4.7493e-08, -1.2707e-08, -1.2536e-09,
      9.4108e-11, 4.2915e-11, -2.2374e-08, 2.0082e-09, -2.42e-09, 5.4351e-10, 7.9666e-12, 0.0, -2.7526e-09, -7.201e-10,
      2.5387e-10, -1.2171e-11, 0.0, 0.0, 3.965e-09, 1.8696e-09, 9.8995e-13, 0.0, 0.0, 0.0, 8.6894e-10, -1.709e-11,
      0.0, 0.0, 0.0, 0.0, -2.9725e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0484e-07, 1.5755e-08, 9.2014e-09, -8.5805e-10,
      1.511e-09, 6.7482e-10, -1.2428e-07, 3.8922e-08, 3.7211e-09, 6.837e-10, -3.4536e-10, 0.0, -3.0829e-08, -9.4038e-09,
      -3.3604e-10, 3.9825e-10, 0.0, 0.0, -6.5033e-10, 4.2295e-10, 3.9031e-10, 0.0, 0.0, 0.0, 4.3745e-10, 8.7942e-11,
      0.0, 0.0, 0.0, 0.0, 2.8029e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.175e-08, 9.4375e-09, -4.0567e-10, 1.2021e-09,
      -4.0562e-10, -2.2318e-08, -1.8538e-08, 2.4095e-09, -8.3778e-11, 0.0, -1.3873e-08, -3.9224e-09, 3.6402e-10,
      0.0, 0.0, -3.5529e-09, 1.374e-09, 0.0, 0.0, 0.0, 5.0795e-10, 0.0, 0.0, 0.0, 0.0, 1.8718e-09, 8.9403e-10, -8.6335e-10,
      2.1206e-11, -2.5643e-09, -6.4363e-09, 9.5716e-11, 0.0, -2.7873e-09, -4.1285e-10, 0.0, 0.0, 6.23e-11, 0.0,
      0.0, 0.0, 3.0797e-10, -2.736e-11, -3.337e-11, -1.8379e-10, -3.3166e-11, 0.0, -1.9794e-10, 0.0, 0.0, 4.8783e-10,
      2.0748e-11, -3.9387e-10, -3.4563e-10, -4.5851e-10, -8.2167e-11, -1.3296e-09, 2.1157e-10, 1.7067e-10, -1.3362e-11,
      3.1699e-12, -6.328e-12, 9.9065e-10, -5.175e-10, 9.447e-10, 5.9467e-10, 1.1201e-09, 3.2316e-12, 5.0536e-10,
      3.0358e-10, -5.4126e-10, 1.6556e-10, -2.2285e-10, 5.5599e-11, -2.7349e-09, -4.3757e-09, -4.1795e-09, 3.6095e-09,
      -3.642e-09, 4.0439e-10, 4.3873e-10, -4.1361e-10, 4.6151e-10, -1.5484e-10, 4.4188e-10, 3.1115e-10, 5.3107e-10,
      2.216e-09, 8.7886e-10, -1.953e-09, -1.0768e-09, 3.5278e-10, -3.1737e-10, -1.3694e-10, 2.5603e-10, -1.4495e-10,
      4.5035e-10, -6.7782e-11, -5.9892e-10, -5.4404e-10, -4.0864e-10, -6.1782e-10, -3.7624e-11, -4.0619e-10, -6.7072e-11,
      4.6688e-11, -7.7108e-11, 1.5011e-11, -3.6204e-11, -4.1458e-12, 5.6441e-10, 9.6452e-11, 8.9832e-11, 9.2098e-10,
      -1.0003e-11, 2.3271e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.38912, -0.29733, -0.29235, -0.018552, 0.00011381,
      0.69426, 0.14013, -0.028771, -1.7032e-05, 0.047743, 0.0052027, -0.00048477, -0.00092365, 8.3746e-05, -3.5567e-05,
      -0.001009, 0.00022795, 0.0, 0.0, 0.00087008, -0.00014333, 0.0, 0.0, 0.089167, -0.0002465, 0.0, 0.0, -0.027751,
      2.4846e-05, 0.0, 0.0, -0.0046232, 1.7711e-05, 0.0, 0.0, 0.0075365, -7.6439e-06, 0.0, 0.0]
    - [4.833e-08, 2.0253e-07, -6.6248e-09, -1.0682e-09, -5.4443e-10, -3.4302e-11, 2.2481e-07, -3.7144e-09, 9.5187e-08,
      1.676e-08, 9.2216e-10, -8.4458e-12, 4.718e-08, 9.8317e-08, 5.129e-09, 4.2457e-10, -5.1333e-12, -3.44e-12,
      2.6504e-08, 5.3024e-09, 5.845e-11, 3.133e-12, -5.1873e-13, 0.0, 9.506e-09, -1.5033e-09, 1.6662e-11, 1.4394e-12,
      0.0, 0.0, -1.3846e-09, -1.2633e-10, -3.5974e-13, 0.0, 0.0, 0.0, -6.0233e-11, -8.3935e-12, 0.0, 0.0, 0.0, 0.0,
      2.5874e-07, -2.0887e-08, 5.5356e-09, -1.0558e-09, -6.6087e-10, 7.7825e-12, 2.3322e-07, 3.1036e-07, 7.7885e-09,
      -5.1812e-10, 1.1375e-11, 7.1697e-12, 1.8084e-07, 7.1934e-08, 1.2265e-09, -2.5706e-10, -3.5914e-11, 0.0, 4.9217e-08,
      -1.1972e-09, -3.4496e-11, -3.6031e-12, 0.0, 0.0, -9.5539e-09, -1.7648e-09, 2.3066e-11, 0.0, 0.0, 0.0, -3.1446e-10,
      3.3893e-10, 0.0, 0.0, 0.0, 0.0, 1.195e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 8.6936e-08, 1.7768e-07, -1.8094e-08, -6.7737e-10,
      -2.5757e-10, 6.1062e-11, 2.1167e-07, 8.0423e-08, -7.2478e-09, -2.4716e-09, -4.2736e-10, 0.0, 8.9435e-08, 3.3574e-08,
      2.2806e-12, -3.653e-11, 0.0, 0.0, 2.1549e-08, 1.2043e-08, -1.2316e-10, 0.0, 0.0, 0.0, 9.9777e-09, -2.8817e-09,
      0.0, 0.0, 0.0, 0.0, -1.2207e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 9.2343e-08, -1.5354e-08, 3.4369e-09, 4.9967e-10,
      -7.2253e-11, 1.0951e-07, 4.4392e-08, -2.2099e-09, -1.3228e-10, 0.0, 5.6717e-08, 1.8917e-08, 6.2671e-11, 0.0,
      0.0, 1.6419e-08, -2.9763e-09, 0.0, 0.0, 0.0, -4.2427e-09, 0.0, 0.0, 0.0, 0.0, -2.2001e-09, -7.6838e-09, 1.5259e-09,
      1.3412e-10, 1.2595e-08, 9.0746e-09, 3.8353e-10, 0.0, 1.0557e-08, 2.9447e-09, 0.0, 0.0, -2.9858e-09, 0.0, 0.0,
      0.0, -7.7022e-10, -4.2018e-10, -5.3236e-11, 2.6504e-10, 3.1894e-11, 0.0, -7.4522e-11, 0.0, 0.0, -9.5998e-10,
      -3.8094e-10, 1.3525e-09, 8.8445e-10, 1.356e-09, 4.7598e-10, 2.6694e-09, -2.4415e-10, -6.7793e-10, -3.7068e-11,
      4.4054e-10, -4.7532e-12, -1.4206e-09, 1.8193e-09, -1.5313e-09, -9.6385e-10, -2.7645e-09, 8.3388e-10, -1.4255e-09,
      -5.1449e-11, 4.3024e-10, -9.0608e-11, 1.4247e-10, -3.4414e-12, 1.5411e-09, 6.5132e-09, -1.3862e-09, -6.1387e-09,
      -6.6165e-09, -1.9707e-08, 2.863e-10, -9.735e-10, 1.4738e-09, -5.6779e-10, 1.0447e-09, -5.6195e-10, -3.332e-09,
      -1.1686e-08, -1.4e-09, 3.3404e-09, 2.1064e-09, 1.4411e-09, 9.8715e-10, -1.9341e-10, 1.8342e-10, -8.062e-11,
      1.3347e-10, -9.8415e-11, 3.3262e-09, 6.4453e-09, 2.2242e-09, 7.7052e-10, 1.9974e-09, 2.9477e-09, -1.3861e-10,
      9.5378e-11, -1.6032e-10, 3.0488e-11, -6.684e-11, 4.1815e-12, -2.1451e-09, -2.1833e-09, -1.3917e-09, -1.0675e-09,
      -1.8226e-09, -1.9049e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.3405, 0.20225, -0.087754, 0.10321, -0.00054177,
      -0.59668, -0.23057, 0.019728, 0.00077747, 0.12062, -0.016953, 0.001136, 0.0065995, -0.00031463, 0.00010683,
      0.012592, -0.00069332, 0.0, 0.0, -0.016139, 0.00048478, 0.0, 0.0, -0.1258, -0.0004583, 0.0, 0.0, 0.06696,
      0.00061271, 0.0, 0.0, -0.010213, -1.027e-05, 0.0, 0.0, -0.0025699, -0.00021122, 0.0, 0.0]
    - [-6.5994e-08, 9.8091e-08, 5.7696e-11, 5.6599e-08, 1.5784e-08, 2.4638e-09, 8.6435e-08, -1.4018e-07, 1.7376e-07,
      3.7162e-08, 7.8441e-10, -1.29e-10, -6.7181e-08, 7.9421e-08, 3.7934e-09, -7.7589e-10, -1.8381e-11, -6.2992e-12,
      -1.095e-08, -1.7017e-08, -1.0289e-10, 2.809e-11, 6.3675e-12, 0.0, -5.3274e-09, 2.3071e-09, 5.9721e-11, 8.3265e-13,
      0.0, 0.0, 6.947e-10, 1.2618e-10, 1.0892e-12, 0.0, 0.0, 0.0, 6.4531e-11, 3.9615e-12, 0.0, 0.0, 0.0, 0.0, -3.7648e-08,
      4.8573e-08, 6.1099e-08, 2.4902e-08, -3.8574e-10, 8.2053e-11, -2.2533e-07, 1.4112e-07, 1.4721e-08, -3.9314e-11,
      -9.4794e-11, -5.1118e-11, -6.6355e-08, -5.5102e-08, 2.6631e-09, -4.6758e-10, -3.0619e-12, 0.0, -3.2316e-08,
      6.8831e-09, -1.0971e-10, 3.1949e-11, 0.0, 0.0, 6.3124e-09, 1.3536e-09, 9.2646e-12, 0.0, 0.0, 0.0, 3.1626e-10,
      -1.655e-10, 0.0, 0.0, 0.0, 0.0, -5.8047e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -3.6711e-08, -1.0904e-07, 2.3038e-09,
      -7.6187e-10, -2.0259e-09, -8.6974e-10, -8.4518e-08, -8.759e-08, 5.1013e-10, -3.4866e-09, -4.0238e-10, 0.0,
      -5.8165e-08, -1.4286e-08, -1.1365e-10, -4.1352e-10, 0.0, 0.0, -1.5568e-08, -4.7647e-09, -2.6346e-10, 0.0,
      0.0, 0.0, -5.6612e-09, 1.0583e-09, 0.0, 0.0, 0.0, 0.0, 8.5507e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -6.6954e-08, 1.6982e-09,
      -4.6817e-09, -2.3593e-09, 3.4945e-10, -8.1934e-08, -2.9586e-08, -4.9035e-10, 1.2022e-09, 0.0, -3.9475e-08,
      -1.1776e-08, -9.7262e-10, 0.0, 0.0, -8.3562e-09, 1.5407e-10, 0.0, 0.0, 0.0, 3.0058e-09, 0.0, 0.0, 0.0, 0.0,
      -2.0619e-10, 3.1317e-09, -8.521e-10, -6.9094e-12, -9.9834e-09, -2.8499e-09, -6.5671e-10, 0.0, -6.9481e-09,
      -4.8349e-09, 0.0, 0.0, 2.0013e-09, 0.0, 0.0, 0.0, 3.8314e-10, 1.5127e-10, 2.5994e-11, -1.1459e-10, -1.0966e-10,
      0.0, 1.3166e-10, 0.0, 0.0, 3.829e-10, 7.9985e-11, -9.0868e-10, -5.0845e-10, -8.5233e-10, -4.2238e-10, -1.2044e-09,
      1.3608e-10, 3.1732e-10, 7.3295e-11, -3.9155e-10, -1.0977e-11, 4.912e-10, -2.3938e-10, 8.8209e-10, 7.844e-10,
      1.796e-09, 1.3226e-10, 9.8821e-10, -4.5748e-10, 3.9767e-10, -1.2781e-10, 7.2856e-11, -5.902e-11, -2.3175e-09,
      -7.7888e-09, -9.4098e-10, -1.6038e-09, 4.7175e-09, 1.0115e-08, -3.5873e-10, 9.9491e-10, -1.4425e-09, 4.1034e-10,
      -8.7923e-10, -1.6381e-10, 2.373e-09, 8.3455e-09, 7.5366e-10, -8.6658e-10, -1.2383e-09, -1.314e-09, -5.6975e-10,
      3.8629e-10, -5.6935e-10, 1.8676e-10, -4.4369e-10, 7.7879e-11, -2.1633e-09, -4.7615e-09, -1.279e-09, 4.6489e-10,
      -9.746e-10, -1.8048e-09, 1.5456e-10, -1.0543e-10, 1.7745e-10, -3.2726e-11, 6.496e-11, -1.0698e-11, 1.2839e-09,
      1.6257e-09, 1.1078e-09, -3.6599e-10, 1.1328e-09, 1.4207e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.26953, 0.21891,
      -0.1294, 0.023616, 0.0026386, 0.472, 0.28357, -0.0048351, -0.00027247, -0.044124, 0.01537, -0.00096417, -0.00024906,
      0.0002152, 2.4337e-05, 0.00085114, 0.00049743, 0.0, 0.0, -0.0074512, -6.0014e-05, 0.0, 0.0, 0.099859, -0.0012579,
      0.0, 0.0, -0.029786, -0.00057476, 0.0, 0.0, 0.015305, -7.5768e-06, 0.0, 0.0, -0.0077239, 0.00021899, 0.0,
      0.0]
    - [1.3557e-07, -4.4848e-08, 3.0808e-09, -1.789e-08, -2.0917e-08, -2.3723e-09, 7.0493e-09, 4.5274e-09, -2.5152e-08,
      -8.4328e-09, 7.5467e-10, 1.9301e-10, 1.2758e-09, -2.114e-08, 6.2734e-09, 1.1973e-09, -1.2336e-10, 4.2537e-12,
      -2.7202e-09, -3.6497e-09, -9.8783e-11, 1.3056e-11, -1.2831e-11, 0.0, -2.3034e-09, 1.9134e-09, 2.5909e-11,
      2.971e-12, 0.0, 0.0, 7.0926e-10, 5.47e-11, 1.2739e-12, 0.0, 0.0, 0.0, 2.7984e-11, 7.7769e-12, 0.0, 0.0, 0.0,
      0.0, -2.7892e-07, -1.6799e-08, -1.0201e-07, -1.9772e-08, -3.3654e-09, 3.6874e-10, -1.3953e-07, -1.8019e-07,
      9.5515e-10, 9.8971e-10, -3.5213e-10, 2.1706e-11, -6.2977e-08, -1.4838e-08, -8.4612e-10, 5.8799e-10, 2.183e-12,
      0.0, -1.8586e-08, 2.1154e-09, 7.3473e-11, 1.9047e-11, 0.0, 0.0, 6.3279e-09, 7.5884e-10, -2.0945e-11, 0.0,
      0.0, 0.0, 1.4249e-10, -3.0862e-10, 0.0, 0.0, 0.0, 0.0, -8.1228e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0968e-07, 2.9885e-08,
      7.9804e-10, 3.4067e-09, 2.4445e-10, 9.7397e-10, 3.8779e-08, -4.3326e-08, -1.6557e-09, 1.845e-09, -3.3781e-11,
      0.0, -1.7583e-08, -1.7058e-08, -1.2984e-09, -6.655e-10, 0.0, 0.0, -1.4709e-09, -5.5531e-09, 1.6282e-10, 0.0,
      0.0, 0.0, -2.6516e-09, 2.1669e-09, 0.0, 0.0, 0.0, 0.0, 8.348e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0172e-07, -1.2453e-07,
      5.3377e-09, 1.9373e-09, -4.0583e-10, -1.2121e-07, -2.451e-08, -1.433e-10, -1.5552e-10, 0.0, -2.8884e-08, -1.3245e-08,
      1.462e-10, 0.0, 0.0, -6.7086e-09, 1.4476e-09, 0.0, 0.0, 0.0, 2.2518e-09, 0.0, 0.0, 0.0, 0.0, -2.2615e-08,
      -8.3075e-09, 7.0239e-10, -4.3239e-10, -1.8234e-08, -5.2853e-09, 1.5469e-10, 0.0, -7.2887e-09, -3.9433e-09,
      0.0, 0.0, 3.9834e-10, 0.0, 0.0, 0.0, -1.5688e-09, 1.0268e-09, 3.8535e-11, -5.1557e-10, -5.2748e-11, 0.0, -1.4895e-10,
      0.0, 0.0, -2.7765e-09, -1.6279e-10, -1.6472e-09, -5.0389e-10, -6.5487e-10, -4.9734e-10, 4.2715e-09, -1.4796e-09,
      6.675e-10, 2.9264e-11, -8.5222e-10, 1.2074e-10, 2.3079e-09, 1.8942e-09, 3.0132e-09, 5.0622e-10, 3.1968e-09,
      4.5268e-10, -3.9467e-09, 9.2733e-10, -3.107e-10, 1.4303e-10, -3.1307e-11, -4.046e-11, -1.9076e-08, -2.1018e-08,
      -1.4444e-08, 2.972e-09, -6.1996e-09, 1.3278e-09, -3.6973e-09, 2.6528e-09, -3.3514e-09, 1.0434e-09, -1.9104e-09,
      5.8095e-11, 7.6858e-09, 1.944e-08, 5.8578e-09, -2.937e-09, -9.5092e-10, -2.9391e-10, 2.3459e-09, -4.1224e-10,
      3.6849e-10, -1.958e-11, -2.0806e-10, 2.2885e-11, -2.8388e-09, -1.5541e-08, -5.0031e-09, 1.4617e-10, 5.7417e-11,
      -5.8796e-10, 8.0433e-10, -2.2712e-10, 3.2371e-10, -5.4416e-11, 7.2329e-11, -2.7606e-12, -9.6603e-10, 7.8531e-09,
      2.4311e-09, 4.381e-10, 5.1028e-10, 4.1764e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.10333, 0.015659, -0.020015,
      0.0090448, 3.2028e-05, 0.030386, 0.22901, -0.031536, 0.00032701, 0.03093, 0.011401, -0.0012639, 0.0017817,
      0.00022269, 3.2209e-05, 0.0043445, 0.00054594, 0.0, 0.0, -0.012836, -0.00047619, 0.0, 0.0, 0.18313, 0.00042982,
      0.0, 0.0, -0.078726, -9.151e-05, 0.0, 0.0, 0.036574, 3.8677e-05, 0.0, 0.0, -0.013709, 2.2434e-05, 0.0, 0.0]
    - [-1.4378e-07, -9.274e-07, 4.1086e-08, 5.408e-10, -4.8006e-09, -5.6311e-10, -3.6917e-07, 2.4268e-08, 1.2977e-09,
      -2.1951e-09, 5.366e-13, 2.7027e-11, -1.5471e-09, -2.4563e-10, 1.6148e-09, 1.9637e-10, -1.7289e-11, 1.8697e-12,
      1.1306e-09, 3.5694e-09, 5.1731e-11, 2.6035e-12, -3.7179e-12, 0.0, 1.0224e-09, -3.1063e-10, -8.6709e-12, 9.0247e-13,
      0.0, 0.0, -5.419e-10, -4.6442e-11, 2.0183e-13, 0.0, 0.0, 0.0, -1.7101e-11, -3.2975e-12, 0.0, 0.0, 0.0, 0.0,
      2.587e-07, 1.5304e-06, -8.2544e-08, -1.0969e-08, -3.0906e-10, 3.5899e-11, 7.1205e-07, -3.4832e-08, 3.2712e-11,
      7.2171e-10, 9.6414e-11, -3.0291e-12, 5.8746e-08, 3.8614e-09, 5.2525e-10, 1.1788e-10, -5.4202e-12, 0.0, 9.8477e-09,
      -2.3833e-09, 3.1325e-12, 4.0794e-12, 0.0, 0.0, -3.6384e-09, -1.1519e-10, -4.9537e-12, 0.0, 0.0, 0.0, -6.9875e-11,
      6.0982e-11, 0.0, 0.0, 0.0, 0.0, 5.0103e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.3883e-07, -9.9279e-07, 4.136e-08,
      4.4955e-09, -9.4908e-11, 2.3205e-10, -3.8222e-07, 3.4859e-08, 3.0025e-09, -2.7667e-10, -4.0397e-11, 0.0, 9.9273e-10,
      6.2737e-09, 4.286e-10, -1.5764e-10, 0.0, 0.0, 1.8496e-09, 2.7093e-09, 1.2267e-11, 0.0, 0.0, 0.0, 1.2021e-09,
      -2.9452e-10, 0.0, 0.0, 0.0, 0.0, -5.7346e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 6.8958e-08, 3.857e-07, -1.5362e-08,
      -5.3669e-10, 1.1905e-10, 1.8773e-07, 4.307e-09, -9.0643e-10, -1.3537e-10, 0.0, 1.7934e-08, 1.8859e-09, 5.4845e-10,
      0.0, 0.0, 2.677e-09, -1.4401e-09, 0.0, 0.0, 0.0, -1.2983e-09, 0.0, 0.0, 0.0, 0.0, 3.6444e-08, 2.1228e-08,
      -2.9958e-09, -1.042e-09, 1.8176e-08, 4.079e-09, -7.5432e-10, 0.0, 1.9481e-09, 2.6901e-10, 0.0, 0.0, 2.2248e-10,
      0.0, 0.0, 0.0, 3.5105e-09, -5.9766e-09, 8.6228e-10, -1.4385e-09, 1.466e-09, 0.0, -8.8715e-10, 0.0, 0.0, 6.769e-09,
      -1.3125e-09, 7.28e-10, 6.2842e-10, -2.1076e-10, 1.551e-10, -1.5236e-08, 3.6731e-09, 1.3776e-10, -4.3429e-11,
      1.0014e-09, -2.481e-10, 6.4028e-09, 7.6708e-09, 1.7677e-09, -3.2241e-09, 2.9135e-10, 1.8328e-10, 1.1518e-08,
      -1.5694e-09, -5.8452e-10, 1.5159e-10, -8.9358e-10, 1.3162e-10, -6.311e-08, -1.8141e-07, -5.9027e-08, 4.5358e-08,
      -1.7711e-08, -1.5089e-09, 9.2863e-09, -4.7861e-09, 6.2658e-09, -4.0525e-10, -1.8764e-09, 4.1872e-10, -2.2237e-09,
      -5.1602e-09, -4.7588e-09, -8.4461e-09, 6.4791e-09, -4.6689e-10, -7.9189e-09, 7.3083e-10, 7.2919e-11, 2.3283e-10,
      -3.565e-10, 6.2809e-11, 8.1961e-09, 4.5019e-08, 1.6384e-08, -7.8429e-10, 1.6305e-09, -8.3041e-12, -2.2178e-09,
      4.5446e-10, -5.8125e-10, 7.6689e-11, 6.2815e-12, 6.1744e-12, 1.9299e-09, -2.8359e-08, -9.6182e-09, 1.1635e-09,
      -1.6642e-09, 4.2888e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.80736, -0.031319, 0.025525, 0.011677, -0.0010615,
      1.2029, -0.19512, 0.014614, 0.0001247, -0.30157, -0.0046423, 0.00059812, -0.025033, -4.4815e-05, -0.00036875,
      -0.037166, -0.00013693, 0.0, 0.0, 0.013463, -0.00019621, 0.0, 0.0, 0.92343, 0.0036782, 0.0, 0.0, -0.13589,
      -0.00051696, 0.0, 0.0, -0.12526, -0.00011743, 0.0, 0.0, 0.095761, 0.00013383, 0.0, 0.0]
    - [-1.0039e-08, -4.8784e-08, 1.2529e-09, -5.3849e-09, -1.2979e-08, -1.181e-09, -5.9579e-08, -5.9217e-09, -1.5171e-08,
      -8.8194e-10, 4.0695e-10, 9.8737e-11, -1.7138e-08, -5.0849e-10, 4.2253e-09, 4.1202e-10, -3.3443e-11, 5.0487e-12,
      -2.2041e-08, -6.3414e-09, 3.0598e-11, -1.3074e-11, -9.663e-12, 0.0, -1.1614e-08, -2.1218e-09, -1.5832e-11,
      9.6645e-14, 0.0, 0.0, -9.3364e-10, 6.9864e-11, 5.2361e-14, 0.0, 0.0, 0.0, 6.2257e-11, -8.7926e-12, 0.0, 0.0,
      0.0, 0.0, 4.149e-08, 5.2527e-08, -5.964e-08, -4.7931e-09, -2.958e-09, 7.1871e-10, 1.122e-07, -3.3553e-08,
      -3.7186e-09, 1.7664e-09, -5.4118e-10, -2.7754e-11, 1.0714e-08, -2.8821e-09, 5.0302e-10, 2.1373e-10, 7.5051e-12,
      0.0, -1.061e-08, -4.5799e-09, 8.6542e-11, 3.6309e-11, 0.0, 0.0, -4.0492e-09, -1.05e-09, 1.5344e-11, 0.0, 0.0,
      0.0, -1.2325e-09, 3.0836e-10, 0.0, 0.0, 0.0, 0.0, 1.4724e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 8.2237e-09, 8.1925e-11,
      -4.3042e-09, 4.4701e-09, -1.1186e-09, 7.7254e-10, -1.7321e-08, -2.5638e-08, -3.1725e-09, 1.2982e-09, 4.6365e-11,
      0.0, -1.8771e-08, -4.6672e-10, 2.2629e-09, -1.8028e-10, 0.0, 0.0, -2.6098e-08, -9.1176e-09, -3.5523e-10, 0.0,
      0.0, 0.0, -1.1964e-08, -2.2575e-09, 0.0, 0.0, 0.0, 0.0, -9.9547e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 6.1284e-08,
      6.0604e-08, -2.524e-09, 2.2033e-09, -3.4467e-10, 6.6437e-08, 1.8255e-08, -2.6581e-09, -9.9591e-10, 0.0, 1.1403e-08,
      4.9307e-09, 1.7521e-09, 0.0, 0.0, -2.9353e-09, -1.1457e-09, 0.0, 0.0, 0.0, -6.4564e-10, 0.0, 0.0, 0.0, 0.0,
      2.5398e-08, 1.6898e-08, -1.7981e-09, -1.3021e-10, 2.1127e-08, 4.4951e-09, -3.8759e-10, 0.0, 7.02e-09, 6.0754e-09,
      0.0, 0.0, 1.6985e-09, 0.0, 0.0, 0.0, 1.911e-09, 1.3843e-09, -3.3771e-10, 2.0231e-09, -3.2524e-10, 0.0, 9.1818e-10,
      0.0, 0.0, 2.6251e-09, 1.2915e-09, 2.3314e-09, 1.5331e-10, 6.2312e-10, 5.9383e-10, -2.5438e-09, 1.461e-09,
      -1.2058e-09, 7.294e-11, 8.1143e-10, -1.4872e-10, -6.837e-09, -9.1667e-09, -6.8483e-09, 3.7177e-10, -4.7797e-09,
      -2.122e-09, 3.2914e-09, -1.3157e-09, 1.0174e-09, -3.3885e-10, 2.559e-10, -2.9651e-11, 6.3116e-08, 1.1149e-07,
      6.2972e-08, -1.7835e-08, 3.0847e-08, 2.261e-08, 1.6398e-09, -2.2691e-09, 3.1743e-09, -1.0418e-09, 2.0449e-09,
      -2.5718e-10, -6.7183e-09, -1.5434e-08, -4.1507e-09, 8.1184e-09, -7.859e-10, -5.7013e-10, -2.0899e-09, 9.2275e-10,
      -1.3102e-09, 2.3876e-10, -2.4953e-10, 1.0882e-10, -2.9324e-09, -1.2824e-09, -3.0949e-09, -1.7567e-09, -2.2564e-09,
      -2.1377e-09, -2.1194e-10, 1.417e-10, -2.4571e-10, 2.3587e-11, -9.0135e-12, 4.0295e-12, 3.4484e-09, 1.2495e-09,
      2.5872e-09, -1.4786e-10, 1.1296e-09, 1.1143e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.46821, 0.041605, 0.098932,
      0.0065216, -0.00051751, -1.2444, -0.58641, 0.091067, -0.0015311, 0.018827, -0.022403, 0.0028893, 0.0022716,
      -0.00039672, -3.1114e-05, -0.0051297, -0.0010582, 0.0, 0.0, 0.045626, 0.00080781, 0.0, 0.0, -0.77905, 0.00024637,
      0.0, 0.0, 0.16006, -5.9254e-05, 0.0, 0.0, -0.0034194, -0.00016471, 0.0, 0.0, -0.013412, 9.5879e-05, 0.0, 0.0]
    - [3.6704e-08, -4.8979e-08, -1.6492e-08, 3.3997e-10, -3.3511e-09, -1.5574e-10, 4.486e-09, 1.6966e-08, -7.9101e-09,
      1.3892e-10, 2.6433e-10, -4.4493e-12, 2.0819e-08, -2.1206e-08, -1.6363e-09, 3.7278e-10, 1.1949e-10, -3.8619e-13,
      1.6609e-08, 1.9671e-09, 5.7142e-11, -6.1161e-11, -1.6357e-13, 0.0, 1.0963e-08, 1.0247e-09, -2.1148e-11, -4.8683e-12,
      0.0, 0.0, 1.3298e-09, -6.2084e-11, -4.5604e-13, 0.0, 0.0, 0.0, -4.6914e-11, 1.3114e-11, 0.0, 0.0, 0.0, 0.0,
      -1.3291e-07, -1.3441e-08, 1.0346e-08, -2.4145e-10, -7.8872e-10, 3.8682e-10, -4.1407e-08, -5.1576e-08, 1.5037e-09,
      -5.9196e-10, -5.4317e-10, 7.7848e-12, -1.2103e-08, 1.819e-08, -1.7673e-09, 2.6164e-11, 5.825e-12, 0.0, 1.2529e-08,
      5.9166e-09, 2.5485e-10, 2.6657e-11, 0.0, 0.0, 2.1117e-10, 2.2838e-09, 9.9277e-13, 0.0, 0.0, 0.0, 1.0574e-09,
      -2.0069e-10, 0.0, 0.0, 0.0, 0.0, -1.1938e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 5.9149e-08, -3.5467e-08, -1.7961e-08,
      1.1436e-10, -6.5738e-10, 2.0819e-10, 8.6695e-09, 1.1569e-09, -9.522e-09, 1.1633e-09, 3.343e-11, 0.0, 2.1262e-08,
      -1.4319e-08, -2.7277e-09, -4.4749e-11, 0.0, 0.0, 1.4139e-08, 1.1657e-09, 7.6363e-11, 0.0, 0.0, 0.0, 1.1459e-08,
      1.5048e-09, 0.0, 0.0, 0.0, 0.0, 1.2875e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -4.0712e-08, 1.4219e-09, 9.3908e-09,
      6.6635e-10, -3.8208e-10, -2.533e-08, -3.5875e-08, 1.6022e-09, -1.1903e-10, 0.0, -8.1704e-09, 9.2896e-10, 1.6715e-10,
      0.0, 0.0, 1.7931e-09, 3.5254e-09, 0.0, 0.0, 0.0, -1.2393e-09, 0.0, 0.0, 0.0, 0.0, 2.4682e-08, 2.2846e-08,
      -2.8955e-09, 2.7427e-10, 6.7974e-09, -1.9721e-08, 2.544e-09, 0.0, -3.8384e-09, 1.9682e-09, 0.0, 0.0, -6.4944e-09,
      0.0, 0.0, 0.0, 2.5598e-09, 3.4653e-09, -1.8785e-09, 1.6918e-09, -3.3097e-09, 0.0, -3.1866e-10, 0.0, 0.0, 3.1307e-09,
      2.3009e-09, 1.1878e-09, -1.8568e-09, -6.5505e-10, -5.3574e-11, -3.4373e-09, 1.2533e-09, -8.2086e-10, -2.3002e-10,
      1.5409e-09, -9.6169e-11, -9.4071e-09, -1.6003e-08, -5.7841e-09, 8.8503e-09, -2.4377e-09, 8.6557e-10, 5.1685e-09,
      -2.408e-09, 2.0637e-09, -6.7115e-10, 6.0862e-10, -9.3828e-12, 1.0903e-07, 2.3988e-07, 6.8594e-08, -8.8963e-08,
      1.856e-08, -1.5328e-08, -1.9351e-09, 1.973e-09, -3.1749e-09, -3.5886e-10, 2.4675e-09, -8.4387e-10, -2.216e-08,
      -3.9706e-08, -9.4685e-09, 1.3834e-08, -1.1238e-08, 3.3512e-09, -1.5042e-09, 7.8632e-10, -1.2285e-09, -6.2792e-11,
      7.0699e-10, -1.9573e-10, -1.2564e-09, -3.1396e-09, -1.7127e-09, 4.5334e-10, 2.3052e-09, 1.3951e-09, 6.0341e-10,
      -1.5574e-10, 2.2267e-10, -2.4122e-11, -8.1546e-12, -6.5118e-12, 3.2793e-09, 5.0659e-09, 2.4763e-09, -1.1295e-09,
      -4.0141e-10, -1.2512e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.5177, -0.13554, -0.040012, -0.045301, 0.00060946,
      -2.4304, 0.28333, -0.053322, 0.00035702, 0.54044, 0.0059012, -0.0013363, 0.02522, 7.6673e-05, 0.00022593,
      0.030548, 0.00022794, 0.0, 0.0, 0.035682, 0.00021942, 0.0, 0.0, -1.6475, -0.0066383, 0.0, 0.0, 0.38407, 0.0015054,
      0.0, 0.0, 0.0052735, 4.3262e-05, 0.0, 0.0, -0.042144, -0.00024255, 0.0, 0.0]
    - [-2.8689e-08, -2.1148e-08, -1.8333e-09, 3.4818e-09, -8.8282e-09, -6.0072e-10, 1.3719e-08, -2.9429e-08, -1.122e-08,
      -1.4512e-10, 2.5578e-10, 1.7328e-10, 2.8015e-08, -3.1437e-08, 6.6179e-09, -1.4529e-11, -2.7604e-10, 6.0413e-12,
      1.129e-08, -6.648e-09, -6.2924e-10, 1.1134e-10, -1.1441e-11, 0.0, 1.0064e-08, 4.7714e-09, 6.3232e-11, 1.1862e-11,
      0.0, 0.0, 9.2998e-11, 7.5936e-11, 7.6932e-13, 0.0, 0.0, 0.0, 4.5036e-11, -1.7682e-12, 0.0, 0.0, 0.0, 0.0,
      5.1586e-08, -7.901e-08, -3.6807e-08, -5.4962e-09, -1.7255e-09, 5.8653e-10, 4.5192e-09, -1.1976e-07, -8.6587e-09,
      3.503e-09, -3.6001e-11, -2.485e-11, 1.8262e-08, -1.085e-08, 2.5925e-10, -3.0241e-10, -3.5282e-11, 0.0, 1.2107e-08,
      -3.5283e-09, 6.7907e-11, 9.2666e-11, 0.0, 0.0, 1.0658e-09, 2.245e-09, -1.1906e-11, 0.0, 0.0, 0.0, 9.0738e-10,
      -4.4156e-10, 0.0, 0.0, 0.0, 0.0, -5.3829e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -5.1167e-08, -3.102e-08, -1.0193e-08,
      7.7418e-09, -1.7646e-09, 4.6645e-10, 1.9108e-08, -4.2274e-08, -8.9356e-09, 2.6364e-09, 3.9028e-10, 0.0, 2.3195e-08,
      -2.676e-08, -2.1028e-09, -1.2071e-09, 0.0, 0.0, 1.7042e-08, -9.7927e-10, 5.4278e-10, 0.0, 0.0, 0.0, 9.6263e-09,
      3.1688e-09, 0.0, 0.0, 0.0, 0.0, 5.2944e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.5857e-08, 1.0349e-08, -6.0082e-09,
      1.2928e-09, -8.2763e-10, 1.3757e-08, -3.2751e-08, -5.1975e-10, 3.7363e-10, 0.0, 1.3117e-09, -1.0151e-08, 4.0712e-11,
      0.0, 0.0, 4.1864e-09, 2.2647e-09, 0.0, 0.0, 0.0, -5.1274e-10, 0.0, 0.0, 0.0, 0.0, -1.5582e-08, -1.8147e-08,
      1.7656e-09, -7.4082e-10, -1.266e-08, -2.445e-09, 9.9932e-10, 0.0, -3.624e-09, -2.0826e-09, 0.0, 0.0, -1.4938e-09,
      0.0, 0.0, 0.0, -1.4467e-09, -2.6787e-09, 8.6271e-10, -2.1781e-09, 1.3192e-09, 0.0, -8.1554e-10, 0.0, 0.0,
      -1.3981e-09, -1.5778e-09, -1.7128e-09, -7.2929e-11, -2.7303e-10, -4.9878e-10, 4.8419e-10, -1.0827e-09, 1.3666e-09,
      -1.2186e-10, -6.5057e-10, 1.248e-10, 6.8054e-09, 1.0365e-08, 5.5863e-09, -1.952e-09, 3.71e-09, 7.2129e-10,
      -1.8916e-09, 1.5372e-09, -1.6985e-09, 4.6656e-10, -3.767e-10, 2.3006e-11, -5.4818e-08, -1.0671e-07, -4.6237e-08,
      3.6644e-08, -2.5895e-08, -6.8903e-09, 4.1141e-10, 1.1954e-09, -1.5909e-09, 1.2519e-09, -3.63e-09, 3.7552e-10,
      -3.1545e-09, -1.2459e-08, -7.2254e-09, -8.1675e-09, 2.6457e-09, -2.4338e-10, 9.2004e-10, -1.2145e-09, 2.0774e-09,
      -2.0582e-10, -6.4957e-11, -7.3904e-11, 9.5923e-09, 2.2585e-08, 9.8028e-09, -9.6803e-10, 2.5483e-09, 1.3066e-09,
      -4.3155e-10, -2.5372e-11, 1.031e-10, -1.1851e-11, 4.4344e-11, -3.333e-12, -5.1772e-09, -1.0767e-08, -5.9128e-09,
      1.6399e-09, -1.5064e-09, -7.8867e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.63579, 0.30488, -0.27794, 0.16469,
      -0.0028229, 0.93519, 0.4056, -0.10718, 0.0032247, -0.041169, 0.015787, -0.0029102, -0.0062556, 0.00032658,
      -2.1588e-05, 0.00019403, 0.00090032, 0.0, 0.0, -0.045267, -0.0010646, 0.0, 0.0, 0.83097, 0.0032561, 0.0, 0.0,
      -0.086778, 5.4212e-05, 0.0, 0.0, -0.073287, -6.2172e-05, 0.0, 0.0, 0.052154, -1.2378e-05, 0.0, 0.0]
    - [1.1304e-08, 4.0385e-09, 2.2304e-10, 7.2683e-11, 3.6683e-09, 9.5705e-11, -1.9288e-08, 9.1376e-10, -1.6165e-08,
      -2.1474e-10, 5.7151e-12, 3.2446e-10, 1.0176e-08, 1.1231e-10, 8.6808e-09, -4.1131e-10, -7.7175e-10, -6.3858e-13,
      -1.3827e-08, -1.5272e-08, -1.9045e-09, 3.7963e-10, 2.0293e-12, 0.0, -3.4194e-09, 3.5991e-09, 1.868e-10, 3.2427e-11,
      0.0, 0.0, -2.2504e-09, 1.8897e-10, -2.0779e-12, 0.0, 0.0, 0.0, 1.7778e-10, -4.1319e-11, 0.0, 0.0, 0.0, 0.0,
      1.1094e-08, 4.0136e-08, 2.9242e-08, 6.0234e-09, 2.596e-09, -7.1038e-10, 1.2745e-08, 2.6191e-08, -1.4151e-08,
      3.0092e-09, 1.105e-09, 3.0239e-11, 7.7387e-09, 2.4575e-08, 1.2775e-09, -1.1157e-09, -1.332e-10, 0.0, 3.8817e-09,
      -1.1736e-08, -7.5162e-10, 3.3946e-12, 0.0, 0.0, 3.5266e-09, -2.443e-09, 6.9482e-11, 0.0, 0.0, 0.0, -6.1047e-10,
      2.0341e-10, 0.0, 0.0, 0.0, 0.0, 1.5591e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 9.3607e-09, 1.1451e-08, -6.6554e-09,
      7.7723e-10, 2.2704e-10, -5.5562e-10, -3.4312e-09, 7.9265e-09, 2.5856e-09, 2.2253e-09, 5.2474e-10, 0.0, 4.9174e-09,
      -5.539e-09, 4.5506e-10, -1.0457e-09, 0.0, 0.0, -9.8672e-09, -3.0827e-09, 4.5366e-10, 0.0, 0.0, 0.0, -5.5059e-09,
      -2.3047e-09, 0.0, 0.0, 0.0, 0.0, -1.057e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -4.1832e-09, 1.4066e-09, 3.2183e-09,
      1.5587e-09, -6.3135e-10, 8.5691e-09, 1.6416e-08, 1.84e-09, 7.752e-10, 0.0, 4.3296e-09, 1.294e-09, -5.3958e-10,
      0.0, 0.0, 5.2617e-09, 2.2758e-10, 0.0, 0.0, 0.0, 3.0567e-10, 0.0, 0.0, 0.0, 0.0, 7.514e-09, 8.7537e-09, 1.0617e-09,
      -3.4239e-10, 6.2163e-09, 2.1052e-09, 3.7289e-10, 0.0, 2.4842e-09, 4.6413e-09, 0.0, 0.0, -1.0615e-09, 0.0,
      0.0, 0.0, 6.7144e-10, 1.3824e-09, -5.4744e-11, 7.9115e-10, -5.0898e-10, 0.0, 4.6803e-10, 0.0, 0.0, 6.9719e-10,
      1.048e-09, 6.2722e-10, 1.0581e-10, 3.4931e-10, 3.3526e-10, -1.6908e-10, -1.2701e-10, 1.9677e-10, -6.8807e-11,
      7.2052e-11, 8.2136e-12, -3.7808e-09, -5.1599e-09, -3.9528e-09, 9.466e-10, -1.738e-09, -1.3249e-09, 1.0206e-09,
      -6.3657e-10, 6.1733e-10, -2.1611e-10, 2.5775e-10, -2.009e-11, 3.8472e-08, 8.1925e-08, 3.6869e-08, -1.8695e-08,
      1.2811e-08, 1.1521e-08, -2.8785e-10, -1.0475e-10, -3.5766e-11, -4.8012e-10, 1.6019e-09, -2.1552e-10, -5.7865e-09,
      -1.2426e-08, -4.0704e-09, 5.1201e-09, -2.0364e-09, 2.9624e-10, -3.6055e-10, 1.9856e-10, -3.3897e-10, -2.9954e-11,
      2.4878e-10, -8.4247e-12, -1.1157e-09, -1.8789e-09, -1.4013e-09, 5.5876e-11, -1.1068e-09, -7.9333e-10, 9.9369e-11,
      -1.0646e-12, -1.1942e-11, 5.5385e-12, -2.4656e-11, 7.3317e-12, 1.2807e-09, 2.1076e-09, 1.288e-09, -6.4009e-10,
      6.4491e-10, 2.1366e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.14864, 0.98632, -0.43556, 0.46397, -0.0013617, -0.42358,
      0.261, -0.090844, 0.0036549, 0.27364, 0.010715, -0.0021616, 0.010907, 0.00024217, 0.00012061, 0.017103, 0.00066235,
      0.0, 0.0, -0.0059138, -0.00088031, 0.0, 0.0, -0.38181, 0.0032401, 0.0, 0.0, 0.088935, 2.0402e-05, 0.0, 0.0,
      0.012116, -8.5063e-05, 0.0, 0.0, -0.016837, 1.0625e-05, 0.0, 0.0]
    - [-1.5096e-07, -3.1411e-07, -1.2958e-09, 9.6719e-10, 1.997e-09, -1.0023e-10, -1.2069e-07, -4.8773e-08, -3.297e-09,
      5.7413e-10, -7.3168e-11, -7.0959e-11, -3.791e-09, -1.6321e-08, -1.5725e-09, 1.538e-10, 1.7506e-10, -5.8754e-12,
      -3.1202e-09, -4.7227e-09, 6.8993e-10, -1.0813e-10, 5.1211e-13, 0.0, -3.9133e-09, 8.9396e-10, -4.3567e-11,
      -3.8596e-12, 0.0, 0.0, -4.543e-10, -5.7388e-11, 1.6376e-12, 0.0, 0.0, 0.0, -4.6743e-11, 1.0647e-11, 0.0, 0.0,
      0.0, 0.0, 2.9756e-07, 4.8211e-07, -8.7465e-09, -3.5472e-09, 1.2731e-09, -2.9901e-10, 2.694e-07, -2.7448e-08,
      -1.6235e-08, -1.6959e-09, 1.2741e-10, 1.9079e-11, 3.2487e-08, -3.0484e-08, 3.5566e-11, -8.3154e-11, 3.8611e-11,
      0.0, 1.0297e-08, -2.7529e-09, 6.9245e-10, -1.1031e-11, 0.0, 0.0, 6.7467e-10, 2.7224e-09, -5.8501e-11, 0.0,
      0.0, 0.0, -6.615e-10, -3.1607e-10, 0.0, 0.0, 0.0, 0.0, 1.045e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.9341e-07, -3.9195e-07,
      -3.7302e-09, 6.71e-10, 8.0869e-10, -1.2923e-10, -1.5226e-07, -4.6529e-08, -1.0316e-08, -9.2388e-10, 6.4158e-12,
      0.0, 6.4925e-10, -2.1273e-08, 2.0263e-10, 2.7874e-10, 0.0, 0.0, -3.6816e-09, -4.8606e-09, 4.0158e-10, 0.0,
      0.0, 0.0, -4.0459e-09, 1.4686e-09, 0.0, 0.0, 0.0, 0.0, -6.0931e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 9.9897e-08, 1.5182e-07,
      -6.3512e-09, -1.3594e-09, 4.0496e-10, 9.4646e-08, -6.5195e-09, -3.1769e-09, -6.2995e-11, 0.0, 1.4128e-08,
      -7.481e-09, 1.2826e-10, 0.0, 0.0, 3.7752e-09, 2.2885e-09, 0.0, 0.0, 0.0, 7.2132e-10, 0.0, 0.0, 0.0, 0.0, -3.6665e-08,
      -5.3781e-08, 2.1137e-09, 3.0961e-10, -1.918e-08, 4.9177e-09, 2.2893e-10, 0.0, 2.5308e-09, 1.6329e-09, 0.0,
      0.0, 1.1984e-09, 0.0, 0.0, 0.0, -2.9713e-09, -9.5041e-09, 7.7462e-10, -4.2338e-09, 1.1219e-09, 0.0, -1.2203e-10,
      0.0, 0.0, -2.553e-09, -4.8424e-09, -2.1318e-09, 2.9289e-10, 3.6331e-10, -4.2187e-11, 6.6839e-10, -5.8283e-10,
      5.7284e-10, -7.3748e-11, -2.2194e-10, 7.3043e-11, 9.8196e-09, 2.1499e-08, 9.6455e-09, -1.4352e-09, -3.6642e-10,
      -1.2794e-09, -1.9743e-09, 1.7156e-09, -2.0251e-09, 3.9396e-10, 5.1757e-11, -1.1421e-12, 3.7159e-09, -3.3402e-11,
      -1.6072e-09, -5.45e-09, 9.9544e-09, 1.3449e-08, 5.9989e-09, -2.3752e-09, 2.5262e-09, -7.0622e-10, 9.4595e-10,
      2.7493e-12, -8.1555e-08, -2.1003e-07, -8.1866e-08, 1.3663e-08, -1.0188e-08, 1.8419e-09, 1.7717e-10, -8.6393e-10,
      1.5307e-09, -1.96e-10, 1.6779e-10, -3.2098e-11, 5.6638e-08, 1.4959e-07, 5.7471e-08, -8.0754e-09, 6.1425e-09,
      -2.9605e-09, -1.9976e-09, 2.3953e-10, -1.8401e-10, 6.6309e-11, -7.9728e-11, 4.3254e-12, -2.2286e-08, -6.3978e-08,
      -2.5414e-08, 3.159e-09, -2.6688e-09, 1.4746e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.34835, -0.0016114, 0.031156,
      0.0015186, -0.0031385, -0.60537, -0.4536, 0.024096, 0.0013085, 0.21047, -0.018036, 0.00096297, 0.0063026,
      -0.00020065, 0.00027766, 0.031679, -0.00048925, 0.0, 0.0, -0.08483, -0.00032602, 0.0, 0.0, -0.22985, 0.0039052,
      0.0, 0.0, 0.75102, 0.0011747, 0.0, 0.0, -0.4792, -0.00064519, 0.0, 0.0, 0.19679, 0.00010297, 0.0, 0.0]
    - [8.7616e-08, 1.482e-07, -9.3009e-09, -3.3029e-09, 1.1027e-09, -8.3959e-10, 9.7242e-08, -4.7355e-08, -3.4783e-09,
      -3.2488e-09, 1.5987e-10, -5.8936e-11, 7.7061e-09, -4.9131e-08, -1.7727e-09, 7.551e-10, 2.0496e-10, -1.2638e-11,
      5.5551e-09, -5.0798e-09, 8.3009e-10, -1.236e-10, 1.6543e-12, 0.0, -1.2613e-09, 2.45e-09, -3.4689e-11, 9.8221e-13,
      0.0, 0.0, -5.2651e-10, 5.5989e-12, 2.4782e-12, 0.0, 0.0, 0.0, -5.6805e-11, 1.1709e-11, 0.0, 0.0, 0.0, 0.0,
      -1.1014e-07, -4.1077e-07, -1.5934e-08, -4.1592e-09, 3.6321e-09, -1.1982e-09, -8.645e-08, -1.3554e-07, -2.3763e-08,
      -2.8127e-09, 8.0689e-10, 6.18e-11, 1.6718e-08, -2.4102e-08, 1.046e-10, -2.8816e-10, 2.3329e-11, 0.0, -2.3191e-10,
      -1.0572e-08, 9.5215e-10, -4.7531e-11, 0.0, 0.0, -2.7256e-09, 5.1749e-09, -8.0924e-11, 0.0, 0.0, 0.0, -5.5003e-10,
      -4.985e-10, 0.0, 0.0, 0.0, 0.0, -1.3107e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.1412e-07, 1.7346e-07, -9.3602e-09,
      -7.4567e-09, 2.7994e-09, -3.0755e-10, 1.0629e-07, -4.2912e-08, -2.0794e-08, -3.5298e-09, 1.0041e-10, 0.0,
      1.1746e-08, -5.4404e-08, -3.1639e-10, 4.2348e-10, 0.0, 0.0, 3.5194e-09, -3.5409e-09, 8.4469e-10, 0.0, 0.0,
      0.0, -1.6022e-09, 2.7895e-09, 0.0, 0.0, 0.0, 0.0, -6.5232e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -3.8196e-08, -1.2868e-07,
      -6.6242e-09, 4.7241e-10, 7.4502e-10, -2.0587e-08, -3.7324e-08, -2.4694e-09, -4.2595e-10, 0.0, 3.9258e-09,
      -6.7415e-09, 3.8736e-11, 0.0, 0.0, -1.98e-09, 3.606e-09, 0.0, 0.0, 0.0, -1.3169e-09, 0.0, 0.0, 0.0, 0.0, 1.7299e-08,
      2.6664e-08, -5.079e-10, 4.6738e-10, 1.265e-08, -5.7021e-09, 1.5166e-09, 0.0, 4.4146e-10, 5.5251e-09, 0.0,
      0.0, -2.052e-09, 0.0, 0.0, 0.0, 1.2795e-09, 5.8106e-09, 3.4262e-10, 1.9929e-09, 7.762e-10, 0.0, -1.1756e-10,
      0.0, 0.0, 9.5635e-10, 2.9094e-09, 9.9398e-10, -3.3784e-10, 7.2467e-12, -1.3596e-10, 3.6175e-10, -6.9564e-10,
      7.4377e-10, -2.0528e-10, 9.1895e-11, 1.0313e-10, -4.4081e-09, -1.3028e-08, -5.6067e-09, -7.4854e-10, 5.1211e-10,
      -1.2092e-09, -8.8296e-10, 1.2126e-09, -1.4765e-09, 4.344e-10, -4.2169e-10, 1.006e-10, 7.7922e-09, 2.5018e-08,
      2.4426e-08, 3.0883e-08, -9.6016e-09, 9.031e-09, -2.9115e-09, 6.1656e-10, -2.079e-10, 5.5773e-10, -1.58e-09,
      2.9426e-10, 4.0945e-08, 1.0183e-07, 3.9084e-08, -1.0656e-08, 6.9434e-09, -1.8907e-09, 3.8754e-10, -5.8434e-10,
      1.0135e-09, -1.3602e-10, 7.4082e-11, -1.2212e-10, -2.8752e-08, -7.7183e-08, -3.1053e-08, 1.3084e-09, -2.6144e-09,
      2.0424e-09, 8.4202e-10, -6.4929e-11, 1.5088e-11, -1.1543e-11, -1.6473e-11, -8.6585e-12, 1.1202e-08, 3.4384e-08,
      1.3186e-08, 6.4727e-10, 7.8269e-10, -1.3503e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.070525, -0.011989, -0.062775,
      0.035047, -0.0040499, -0.48386, -0.87069, 0.032941, 0.0019956, 0.14673, -0.03229, 0.0017955, -0.0028735, -0.00024801,
      -0.00026342, -0.017341, -0.00066599, 0.0, 0.0, 0.05454, -0.001141, 0.0, 0.0, 0.21185, 0.011488, 0.0, 0.0,
      -0.44108, 6.008e-05, 0.0, 0.0, 0.22784, 0.00019509, 0.0, 0.0, -0.075105, -0.00044226, 0.0, 0.0]
    - [-4.556e-08, -1.4671e-07, -5.3595e-09, -2.4235e-10, -2.6732e-09, -1.0119e-09, -5.3089e-08, 5.3887e-09, 1.1311e-08,
      -4.977e-09, 3.8877e-10, 7.5069e-11, -1.2927e-08, -5.9097e-09, 5.6291e-11, 9.6176e-10, -1.2237e-10, -4.9431e-12,
      6.7828e-09, 3.2731e-10, -4.6237e-10, 1.5859e-11, 4.4439e-12, 0.0, 6.689e-09, -3.3528e-10, 7.7581e-11, 9.7857e-12,
      0.0, 0.0, 1.0309e-09, 4.2612e-10, -2.1427e-13, 0.0, 0.0, 0.0, 5.677e-11, -9.5156e-12, 0.0, 0.0, 0.0, 0.0,
      7.5658e-08, 3.2169e-07, -1.6972e-08, -1.0107e-08, 1.4115e-09, -1.0764e-09, 6.132e-08, -1.4637e-08, 7.238e-09,
      -1.57e-09, 6.5761e-10, 9.0036e-11, -2.695e-08, 9.0508e-09, -1.905e-09, 5.9294e-10, -3.178e-11, 0.0, -9.7963e-09,
      -3.5805e-09, -7.0822e-10, -1.2792e-10, 0.0, 0.0, 3.2929e-09, -1.2796e-09, 3.2587e-11, 0.0, 0.0, 0.0, 2.1262e-09,
      3.1526e-10, 0.0, 0.0, 0.0, 0.0, -8.0844e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -3.9823e-08, -1.61e-07, 7.5561e-09,
      -5.9758e-09, 2.9705e-09, -2.5769e-10, -6.5106e-08, 9.1744e-09, 7.2211e-09, -1.8144e-09, -3.233e-10, 0.0, -2.0601e-08,
      -1.4607e-09, -2.0921e-09, 3.1074e-10, 0.0, 0.0, 9.7668e-09, 2.0985e-09, 2.5622e-11, 0.0, 0.0, 0.0, 6.6832e-09,
      -2.38e-10, 0.0, 0.0, 0.0, 0.0, 9.2189e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.4801e-08, 1.1557e-07, 1.1746e-09, -1.924e-09,
      8.754e-10, 1.2075e-08, 8.2607e-09, 3.098e-09, -2.1185e-10, 0.0, -1.1979e-08, 5.9696e-10, -4.484e-10, 0.0,
      0.0, -2.5745e-09, 7.0701e-10, 0.0, 0.0, 0.0, 1.7517e-10, 0.0, 0.0, 0.0, 0.0, -8.5165e-10, -5.4167e-09, 1.2116e-10,
      -1.7987e-10, -7.3212e-09, 1.7845e-09, 3.182e-11, 0.0, -2.9428e-09, 9.3743e-10, 0.0, 0.0, 7.482e-10, 0.0, 0.0,
      0.0, 7.4364e-11, -2.7379e-09, 2.8782e-11, -1.1913e-09, 5.1325e-11, 0.0, -1.934e-10, 0.0, 0.0, 7.326e-10, -8.656e-10,
      -7.0901e-10, 1.4801e-10, -4.0418e-10, 5.2526e-11, -2.3966e-09, 5.1801e-10, 1.2964e-10, 1.1151e-11, 1.7195e-11,
      -3.8152e-11, 1.8756e-09, 4.1858e-09, 2.3457e-09, -1.7634e-10, 6.6892e-10, 5.3488e-11, 2.0419e-09, -6.47e-10,
      3.6851e-10, -1.8223e-10, 2.1166e-10, -3.4917e-11, 8.6039e-09, 1.1797e-08, 1.0343e-09, -9.175e-10, -8.0723e-11,
      -1.8402e-09, 1.5982e-09, 7.167e-10, -1.4281e-09, 3.3803e-10, -7.3932e-10, -1.2109e-10, -2.5262e-08, -6.0694e-08,
      -2.5228e-08, 1.4505e-09, -2.5976e-09, 8.8017e-10, -1.0516e-09, 2.0615e-10, -1.5319e-10, 1.1711e-10, -3.199e-10,
      4.1694e-12, 1.5739e-08, 4.3879e-08, 1.8135e-08, -7.7726e-10, 1.8434e-09, -4.5214e-11, -5.4668e-10, -1.8741e-11,
      1.0765e-10, -5.1635e-12, 2.7436e-11, 2.3643e-12, -5.2995e-09, -1.9481e-08, -7.7939e-09, 1.9732e-10, -5.5146e-10,
      -1.3036e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.31474, -0.090778, -0.13115, -0.10813, 0.0058848, 0.72403, 0.48893,
      -0.030441, -0.0024969, -0.047758, 0.014535, -0.0005762, -0.0035286, 8.3866e-05, 1.119e-05, 0.00041494, 0.00029732,
      0.0, 0.0, -0.018751, 0.00056801, 0.0, 0.0, 0.12003, -0.0054578, 0.0, 0.0, 0.15144, 2.9947e-05, 0.0, 0.0, -0.1302,
      -1.5085e-06, 0.0, 0.0, 0.059215, 9.5728e-05, 0.0, 0.0]
    - [9.2657e-09, -5.2591e-08, 2.9594e-09, -4.9351e-10, -3.2483e-09, -9.5899e-10, 5.2934e-10, 3.517e-08, 4.2468e-10,
      -3.3906e-09, 1.0002e-10, 8.7577e-11, 1.7032e-08, 2.8005e-08, 2.6433e-09, 1.5403e-09, -1.353e-10, -1.1123e-11,
      -4.0813e-09, 9.3798e-09, 4.2141e-10, 1.7398e-10, 3.8157e-12, 0.0, -9.5967e-09, 2.1439e-09, -4.3657e-11, -3.1224e-12,
      0.0, 0.0, -3.5465e-10, -8.9467e-10, -9.6354e-13, 0.0, 0.0, 0.0, -4.9339e-11, 1.287e-11, 0.0, 0.0, 0.0, 0.0,
      -3.2354e-08, 9.5251e-08, -2.2223e-08, -5.5034e-09, -1.7547e-10, -8.6918e-10, -1.7634e-09, -3.1858e-08, 1.2598e-08,
      -3.5036e-09, 1.7472e-10, 7.302e-11, -3.4862e-08, 7.5017e-09, 2.222e-09, -1.29e-10, -3.5914e-11, 0.0, 1.1298e-09,
      1.0884e-08, 6.4317e-10, -3.7037e-11, 0.0, 0.0, 8.5762e-09, 1.2878e-09, -4.6157e-11, 0.0, 0.0, 0.0, -2.3945e-09,
      -4.839e-10, 0.0, 0.0, 0.0, 0.0, -7.3434e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 8.0542e-09, -6.9943e-08, 1.1449e-08,
      -4.8057e-09, 2.5246e-09, -1.6277e-10, -9.0891e-09, 3.1519e-08, 4.5364e-09, -1.3313e-09, -1.687e-10, 0.0, 6.6353e-09,
      2.4283e-08, 1.5355e-09, 3.9398e-11, 0.0, 0.0, -1.0082e-08, 7.5427e-09, 1.9811e-10, 0.0, 0.0, 0.0, -9.624e-09,
      -1.1921e-10, 0.0, 0.0, 0.0, 0.0, 4.2099e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -7.8119e-09, 3.0347e-08, 2.0346e-09,
      -1.8717e-09, 8.6869e-10, -2.3567e-08, -1.4127e-08, -2.1702e-09, 4.6485e-10, 0.0, -2.2187e-08, -5.4419e-09,
      -1.2962e-09, 0.0, 0.0, -1.5774e-09, -1.6925e-10, 0.0, 0.0, 0.0, 3.2795e-09, 0.0, 0.0, 0.0, 0.0, -4.4455e-09,
      -6.5806e-09, -2.211e-09, -1.6883e-11, -1.0865e-08, -1.0497e-08, -6.3011e-10, 0.0, -7.9156e-09, -7.5545e-09,
      0.0, 0.0, -4.1535e-09, 0.0, 0.0, 0.0, -1.9434e-10, -1.6582e-09, -6.5454e-10, -1.2159e-09, -1.7038e-09, 0.0,
      -5.9411e-10, 0.0, 0.0, 1.0113e-10, -9.4002e-10, -1.1372e-09, -8.8729e-10, -9.1227e-10, -3.7382e-10, -1.5643e-09,
      1.9032e-10, 2.2926e-10, -8.3553e-11, 2.0063e-10, 7.7747e-12, 3.5869e-09, 5.1996e-09, 4.3755e-09, 4.2611e-09,
      1.9698e-09, 1.7367e-09, 9.2648e-10, -2.9283e-10, 1.9249e-10, -4.0542e-11, -2.8383e-11, 2.746e-11, -3.2455e-08,
      -5.961e-08, -4.9587e-08, -4.5776e-08, -4.1489e-09, -1.5636e-08, 1.1684e-09, -2.9737e-10, -2.6481e-11, -7.0779e-10,
      2.2956e-09, -4.413e-10, -2.0406e-09, -1.333e-09, 1.5574e-09, 6.8419e-09, -7.7823e-09, 3.5777e-09, -1.3051e-10,
      8.4393e-11, -1.9725e-10, -1.1977e-10, 5.3819e-10, -9.9743e-12, 4.062e-09, 9.9291e-09, 4.8479e-09, 3.2668e-10,
      2.2574e-09, -2.0102e-09, -9.8185e-11, -2.8326e-11, 6.9984e-11, 5.3726e-12, -2.954e-11, 1.1281e-11, -1.8304e-09,
      -5.6217e-09, -2.6992e-09, -4.9736e-10, -4.3048e-10, 1.1466e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.69352, 0.24589,
      0.18005, 0.27191, -0.0046556, -1.3242, -0.3429, 0.044911, 0.0019348, 0.22448, -0.0094939, 0.00045029, 0.008091,
      4.5909e-05, 6.4467e-05, 0.010699, 4.203e-05, 0.0, 0.0, 0.0083385, -0.00093214, 0.0, 0.0, -0.52426, 0.0044041,
      0.0, 0.0, 0.16365, 0.00083077, 0.0, 0.0, -0.034587, -0.00012266, 0.0, 0.0, 0.0046227, -0.00016213, 0.0, 0.0]
    - [-2.4641e-08, -5.1077e-08, -3.9677e-10, -2.6869e-10, 6.6223e-09, 1.262e-09, -3.7829e-08, -3.9085e-09, -1.5631e-08,
      5.4099e-09, -1.9963e-10, -1.2962e-10, 9.4037e-09, -1.2581e-08, 1.145e-10, -1.6921e-09, 1.5236e-10, 7.8405e-13,
      -5.8622e-12, -2.7001e-09, -1.5728e-10, -3.5009e-11, 1.0051e-11, 0.0, -1.0735e-09, 2.5093e-09, -5.3995e-11,
      -9.4565e-12, 0.0, 0.0, 1.0345e-09, -1.654e-10, -1.4286e-12, 0.0, 0.0, 0.0, 3.7725e-11, 1.7243e-11, 0.0, 0.0,
      0.0, 0.0, 7.4508e-08, 9.9252e-08, 3.2157e-08, 9.7856e-09, 1.4173e-09, 5.3636e-10, 2.2803e-08, -5.0633e-08,
      -1.5076e-08, 7.5303e-10, 2.7601e-11, -6.5058e-11, -2.4966e-08, -1.0371e-08, 1.8733e-09, -1.3372e-09, -2.3062e-11,
      0.0, -5.2905e-09, -1.9596e-09, 2.936e-10, 1.0317e-10, 0.0, 0.0, 2.2712e-09, 3.5642e-09, -6.8195e-12, 0.0,
      0.0, 0.0, -7.7487e-10, -4.5845e-10, 0.0, 0.0, 0.0, 0.0, -7.2885e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -3.4387e-08,
      -5.7731e-08, -1.6105e-08, 6.2747e-09, -2.6464e-09, -1.028e-10, -5.0959e-08, -2.9806e-08, -1.5423e-08, 1.5241e-09,
      5.8178e-10, 0.0, 8.2367e-09, -1.7467e-08, 1.8997e-09, -1.2326e-10, 0.0, 0.0, -3.6647e-09, -3.5354e-09, 1.3589e-12,
      0.0, 0.0, 0.0, -1.2138e-09, 3.0233e-09, 0.0, 0.0, 0.0, 0.0, 1.1538e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 1.3089e-08,
      2.9471e-08, -7.233e-09, 2.0807e-09, -1.8168e-09, 1.3944e-08, -4.5145e-08, -2.2852e-09, 8.1452e-10, 0.0, -9.3386e-09,
      -6.9804e-09, 1.3023e-09, 0.0, 0.0, -3.7376e-09, 1.6244e-09, 0.0, 0.0, 0.0, 6.9102e-11, 0.0, 0.0, 0.0, 0.0,
      9.7836e-10, -5.257e-09, -1.8675e-09, 1.1769e-09, -3.8101e-09, -1.1406e-08, 1.2991e-09, 0.0, -5.1642e-09, -8.2518e-10,
      0.0, 0.0, -4.6588e-09, 0.0, 0.0, 0.0, 1.6095e-10, -1.432e-09, -3.6279e-10, -9.5693e-10, -5.2799e-10, 0.0,
      -7.1896e-10, 0.0, 0.0, 6.8548e-10, -8.1441e-10, -6.0954e-10, -9.6637e-10, -7.1526e-10, -2.5828e-10, -2.3898e-09,
      3.6236e-10, 2.1681e-10, -1.5334e-10, 4.7961e-10, -1.223e-12, 3.1051e-09, 3.8789e-09, 3.1989e-09, 2.7049e-09,
      1.3741e-09, 3.8714e-10, 1.4204e-09, 9.6261e-11, -4.7865e-10, 1.3675e-10, -2.2409e-10, 6.5002e-11, -2.7517e-08,
      -5.2146e-08, -3.8504e-08, -1.7329e-08, -6.2871e-09, -6.4978e-09, 1.3034e-09, -2.5766e-10, 6.1979e-11, -1.1933e-10,
      3.5962e-10, 1.2635e-10, -1.2219e-09, -6.9725e-10, 2.4571e-09, 2.9948e-09, -4.9534e-09, 2.75e-09, -4.2524e-10,
      -3.7106e-10, 6.7407e-10, -2.8281e-10, 8.0281e-10, -1.4735e-10, 3.0811e-09, 8.9758e-09, 3.1253e-09, -1.5828e-09,
      2.0851e-09, -8.1915e-10, -3.134e-10, 4.6522e-11, -4.2578e-11, 1.3933e-11, -2.5376e-11, -7.6419e-12, -1.0315e-09,
      -4.9965e-09, -2.3723e-09, 1.0745e-09, -8.7586e-10, 2.199e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.44041, 0.027714,
      -0.049497, 0.026754, -0.0035128, -1.0096, -0.25217, 0.0089481, 0.00081015, 0.092127, -0.014075, 0.00078684,
      -0.00035299, -0.00013667, -8.3899e-05, -0.0054915, -0.00028411, 0.0, 0.0, 0.030427, -0.00038529, 0.0, 0.0,
      -0.39638, 0.0026773, 0.0, 0.0, 0.10755, 0.00098596, 0.0, 0.0, -0.043611, -0.00010703, 0.0, 0.0, 0.019016,
      -0.00025056, 0.0, 0.0]
    - [2.8724e-09, 2.0797e-08, 8.4356e-09, -2.9021e-09, 1.6097e-09, 5.8696e-10, 2.9485e-08, -1.5748e-08, 5.833e-09,
      -3.4344e-09, -8.2549e-10, 1.0086e-10, -7.2464e-09, 1.5942e-08, -7.8982e-09, 1.5807e-09, -1.5744e-10, -4.1269e-12,
      1.0876e-08, -1.5431e-09, 1.6487e-09, 2.0274e-10, -1.6788e-11, 0.0, -3.3951e-10, 3.1392e-09, -4.9033e-11, -1.0307e-12,
      0.0, 0.0, -1.0093e-09, -8.3423e-10, 1.537e-12, 0.0, 0.0, 0.0, -4.0246e-11, 9.7557e-12, 0.0, 0.0, 0.0, 0.0,
      -2.1931e-09, -7.5498e-08, -2.1615e-08, -3.3346e-09, -1.9625e-09, 1.0224e-09, -2.1238e-08, -1.306e-08, 3.1341e-09,
      -1.5308e-09, -1.1638e-09, -5.3902e-11, 7.5728e-09, -5.3917e-08, 6.1354e-10, 1.5633e-09, 1.1011e-10, 0.0, -9.6182e-10,
      1.9925e-08, 1.6791e-09, 6.8281e-11, 0.0, 0.0, -3.1557e-09, 1.4205e-09, -9.9238e-11, 0.0, 0.0, 0.0, -1.561e-09,
      -5.3653e-10, 0.0, 0.0, 0.0, 0.0, 7.9304e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 6.2938e-09, 2.3244e-08, 7.8181e-09,
      -1.9552e-09, -1.2478e-09, 3.9407e-10, 2.1513e-08, -9.6929e-09, 3.7015e-10, -1.3475e-09, 7.3847e-12, 0.0, -4.2185e-09,
      -2.0618e-09, -2.1847e-09, -3.3729e-10, 0.0, 0.0, 9.0834e-09, -1.535e-09, 2.8857e-10, 0.0, 0.0, 0.0, 7.2722e-10,
      3.5671e-11, 0.0, 0.0, 0.0, 0.0, -1.4028e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.543e-09, -1.4563e-08, -7.9139e-09,
      -8.1052e-10, 6.1853e-10, -5.2296e-09, -2.9755e-08, -1.7186e-10, -4.1015e-10, 0.0, -2.4237e-09, -6.4747e-09,
      -1.7146e-09, 0.0, 0.0, -3.262e-09, -1.5023e-09, 0.0, 0.0, 0.0, 6.7509e-10, 0.0, 0.0, 0.0, 0.0, -1.4884e-10,
      -1.0702e-10, -3.8898e-10, -8.0943e-11, -3.3903e-09, -4.4226e-09, -4.6224e-10, 0.0, -1.8789e-09, -7.7256e-09,
      0.0, 0.0, 2.9008e-09, 0.0, 0.0, 0.0, 3.5136e-11, 5.107e-10, 6.1475e-10, -3.8075e-10, 7.8545e-10, 0.0, -4.4013e-10,
      0.0, 0.0, 8.54e-11, 3.5459e-10, -4.5762e-10, -1.9234e-10, -2.5059e-10, -6.4212e-10, -3.1509e-10, -3.7266e-10,
      6.3812e-10, -6.0011e-11, -2.4937e-10, 6.0721e-11, 7.2034e-10, -2.5766e-09, 7.7793e-10, -1.1732e-09, 2.1062e-09,
      1.6038e-09, -1.1861e-09, 1.7007e-09, -2.0988e-09, 5.8257e-10, -5.1828e-10, 9.7987e-11, 1.8647e-08, 3.696e-08,
      2.526e-08, 2.7772e-08, -1.4069e-08, -1.0249e-08, 1.4327e-10, -3.1059e-10, 7.0801e-10, 4.8171e-10, -1.5876e-09,
      7.8918e-10, -5.6881e-09, -1.7024e-08, -1.0584e-08, -8.9814e-09, 2.9826e-09, -2.7e-09, -1.0525e-10, -5.4411e-10,
      1.0202e-09, -5.5526e-11, -1.178e-10, 6.2986e-11, 2.3358e-09, 6.0482e-09, 3.4556e-09, 6.013e-10, 6.7723e-10,
      1.3593e-09, -1.1119e-10, 3.2475e-11, -4.9625e-11, -4.0334e-12, 3.4184e-11, -9.1306e-12, -6.2254e-10, -1.3609e-09,
      -1.3832e-09, 7.9979e-10, -6.0235e-10, -1.9827e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.37435, 0.24008, 0.27729,
      0.33755, -0.0060943, 0.87537, -0.4128, 0.03312, 0.0033657, -0.19812, -0.00030521, -0.00083062, -0.0081715,
      0.00022832, -3.3922e-05, -0.0071815, 0.00028543, 0.0, 0.0, -0.026158, -0.00091909, 0.0, 0.0, 0.6597, 0.0038053,
      0.0, 0.0, -0.11964, -0.00026549, 0.0, 0.0, -0.014204, 5.7982e-05, 0.0, 0.0, 0.018277, 7.5534e-05, 0.0, 0.0]
    - [-2.8471e-08, -2.2144e-08, -1.8707e-08, -2.5584e-09, 1.2382e-10, 3.3849e-10, -3.0148e-08, -2.4648e-08, -2.2442e-09,
      -4.1378e-09, 1.7423e-10, 2.8245e-10, -2.2641e-08, -4.7825e-09, -4.8803e-09, 2.5939e-09, -3.3799e-10, -5.3253e-12,
      -5.2209e-09, -3.9155e-09, 6.596e-10, 2.1033e-10, -2.2792e-11, 0.0, 5.5724e-09, 1.6883e-09, 1.1418e-11, 1.3494e-11,
      0.0, 0.0, -3.1182e-10, -7.398e-11, 1.2629e-12, 0.0, 0.0, 0.0, 1.2237e-10, -8.3479e-12, 0.0, 0.0, 0.0, 0.0,
      2.9873e-08, 1.8833e-08, 1.2552e-08, -2.3082e-09, -5.1543e-10, 7.6354e-10, 6.6107e-08, 3.7417e-08, 9.7805e-09,
      -5.5909e-09, -1.6233e-09, 2.9735e-11, 1.9697e-08, -1.3907e-08, -3.1549e-09, 1.6815e-09, 8.1763e-11, 0.0, 2.5133e-08,
      1.0095e-08, 5.5602e-10, 1.0408e-11, 0.0, 0.0, -4.746e-09, 2.3092e-10, -6.5917e-11, 0.0, 0.0, 0.0, 2.0526e-09,
      1.0479e-10, 0.0, 0.0, 0.0, 0.0, 8.3522e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -2.6065e-08, -3.7345e-08, -1.714e-08,
      -6.1146e-09, 7.5028e-11, 1.3649e-10, -3.407e-08, -1.7299e-08, -6.0386e-09, -7.5261e-10, -3.6066e-10, 0.0,
      -1.3942e-08, -1.4075e-08, -1.5997e-09, 1.1101e-10, 0.0, 0.0, -7.674e-09, -3.0149e-10, 3.1094e-10, 0.0, 0.0,
      0.0, 6.395e-09, -1.5663e-09, 0.0, 0.0, 0.0, 0.0, -8.6355e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.4427e-08, 3.3183e-09,
      6.1196e-09, -1.505e-09, 7.2837e-10, 2.3754e-08, 1.0581e-08, -2.7436e-09, -4.304e-10, 0.0, 1.7111e-08, 5.0777e-09,
      7.7823e-10, 0.0, 0.0, 1.0804e-08, 2.3903e-10, 0.0, 0.0, 0.0, -1.1031e-09, 0.0, 0.0, 0.0, 0.0, 2.9857e-09,
      2.31e-10, -9.9951e-10, 1.7078e-10, 7.3341e-09, -9.5378e-10, 9.2271e-10, 0.0, 8.233e-09, 6.1329e-09, 0.0, 0.0,
      -3.5683e-10, 0.0, 0.0, 0.0, 8.3332e-11, -3.2403e-10, -1.0126e-09, 5.7743e-10, -1.3795e-09, 0.0, 9.2095e-10,
      0.0, 0.0, 1.8011e-11, -3.4592e-10, 8.2892e-10, -3.2293e-10, 7.5099e-10, 3.8571e-10, 5.6842e-10, 4.8653e-10,
      -1.0242e-09, -6.6403e-11, 9.2501e-10, -5.7974e-11, -1.6545e-09, 1.6763e-09, -4.3455e-10, 3.0258e-09, -5.3655e-09,
      -1.5363e-09, 9.6896e-10, -1.1139e-09, 1.2864e-09, -4.1984e-10, 5.3616e-10, -2.2803e-11, -1.3802e-08, -3.5529e-08,
      -2.6405e-08, -4.3244e-08, 2.8337e-08, 1.2529e-08, 1.2134e-09, -1.7233e-09, 2.1752e-09, -1.4512e-09, 3.7747e-09,
      -7.9026e-10, 7.7018e-09, 2.0269e-08, 1.3796e-08, 1.013e-08, -2.0039e-09, 6.1947e-10, -9.905e-11, 6.5577e-10,
      -1.1863e-09, 1.0642e-10, 4.3654e-11, 1.9959e-11, -3.9909e-09, -8.5938e-09, -5.1268e-09, 9.8084e-11, -1.9789e-09,
      -7.4252e-10, -3.9538e-12, 7.9573e-11, -1.5234e-10, 1.9331e-11, -3.173e-11, 7.2765e-12, 1.4832e-09, 2.4069e-09,
      2.1012e-09, -1.2359e-09, 8.8478e-10, 1.5673e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.57886, 0.26487, 0.061356,
      0.094063, -0.0013516, -0.68305, -0.6131, 0.11167, -0.0022026, 0.13213, -0.019515, 0.0022479, 0.0084721, -0.00026826,
      5.6684e-05, 0.005486, -0.00082626, 0.0, 0.0, 0.036244, 0.00050628, 0.0, 0.0, -0.87304, -0.00058052, 0.0, 0.0,
      0.15066, 0.00031318, 0.0, 0.0, 0.036132, -8.7311e-05, 0.0, 0.0, -0.03719, 2.021e-05, 0.0, 0.0]
    - [2.5981e-10, 5.577e-09, 4.1963e-09, -4.5601e-10, 2.268e-09, -2.1652e-10, 4.397e-09, -6.1601e-10, -3.9533e-09,
      -3.6654e-09, -2.3467e-10, 3.5847e-10, -1.4852e-09, 1.3025e-08, 2.1085e-09, 7.4187e-10, -5.6513e-10, 9.6568e-12,
      -1.4702e-09, -2.4211e-09, -1.8498e-10, 1.6718e-10, -3.0108e-11, 0.0, -1.8288e-09, 2.4681e-09, 1.1492e-10,
      2.4387e-11, 0.0, 0.0, 8.2596e-10, 7.6977e-10, 4.1421e-12, 0.0, 0.0, 0.0, 2.324e-10, -1.5431e-11, 0.0, 0.0,
      0.0, 0.0, -2.0551e-08, -1.7671e-08, -1.5118e-08, -7.5559e-10, 7.2721e-10, 1.6305e-10, -4.2285e-08, 1.9965e-08,
      -2.0315e-08, 2.1491e-09, -6.0237e-10, -1.3833e-12, -2.1788e-08, -7.3212e-09, 1.1621e-09, 1.8717e-09, -1.4627e-11,
      0.0, -1.7331e-08, 6.5374e-09, -7.7301e-10, 1.2425e-11, 0.0, 0.0, 2.7727e-09, -1.4584e-09, -4.7556e-11, 0.0,
      0.0, 0.0, 3.6811e-09, 5.3673e-11, 0.0, 0.0, 0.0, 0.0, 6.8551e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 6.271e-11, -5.8253e-10,
      2.2173e-09, -6.2533e-11, 1.3324e-09, 2.3859e-11, 8.0815e-10, 1.403e-08, -8.2267e-09, -1.927e-09, 1.6138e-10,
      0.0, -7.9402e-10, 4.5232e-09, 3.9797e-09, -6.8727e-11, 0.0, 0.0, -2.6383e-09, 2.3e-09, -7.0106e-11, 0.0, 0.0,
      0.0, -2.3413e-09, 1.0912e-09, 0.0, 0.0, 0.0, 0.0, 6.1219e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -9.3094e-09, 9.4022e-10,
      -6.254e-09, 1.1342e-09, 2.9238e-10, -8.0756e-09, -7.191e-09, -2.0914e-09, -1.3832e-09, 0.0, -1.0568e-08, -3.963e-10,
      2.133e-09, 0.0, 0.0, -4.5776e-09, -6.9391e-09, 0.0, 0.0, 0.0, 9.1073e-10, 0.0, 0.0, 0.0, 0.0, -2.443e-09,
      -1.7377e-09, -8.2867e-10, 4.413e-10, -3.5744e-09, -9.958e-10, -6.6891e-10, 0.0, -3.7593e-09, -2.4753e-09,
      0.0, 0.0, -2.8857e-09, 0.0, 0.0, 0.0, -1.195e-10, -1.6205e-10, 2.8912e-10, -3.8342e-10, 4.1637e-10, 0.0, -3.1875e-10,
      0.0, 0.0, -9.2635e-11, -3.4831e-11, -4.5255e-10, 4.6221e-11, -3.7153e-10, -1.8406e-10, -3.2039e-10, -2.3569e-10,
      5.0195e-10, 1.9358e-11, -3.9922e-10, 4.0367e-11, 1.5451e-09, 1.7561e-10, 7.4581e-10, -9.886e-10, 2.3634e-09,
      7.7195e-10, -8.5857e-10, 9.0379e-10, -1.0195e-09, 3.4184e-10, -4.5453e-10, 8.2382e-12, 2.0517e-09, 4.2619e-10,
      8.8656e-09, 1.6336e-08, -1.0075e-08, -8.6577e-09, 3.0811e-10, -2.2443e-10, 5.1746e-10, 9.5636e-11, -8.3842e-10,
      -4.7864e-10, -3.0049e-09, -8.415e-09, -6.32e-09, -5.394e-09, 1.2534e-09, 1.404e-09, 5.8425e-11, -1.5139e-10,
      2.6555e-10, -8.096e-12, -6.3046e-11, 2.6601e-11, 1.9385e-09, 5.3223e-09, 3.1703e-09, 8.1101e-10, 8.3913e-11,
      -1.2482e-10, -3.394e-11, 5.7308e-12, -1.7153e-11, -1.0084e-11, 5.1552e-11, 1.5882e-11, -7.8472e-10, -2.0575e-09,
      -1.2764e-09, 1.7869e-10, -8.1845e-12, 1.8948e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.48631, 0.016196, -0.053887,
      -0.15533, 0.0052822, 0.28644, -1.1908, 0.23368, -0.0067576, -0.38436, -0.035336, 0.0050041, -0.01601, -0.00032964,
      -0.00021698, -0.030009, -0.0011193, 0.0, 0.0, 0.034842, -0.00017831, 0.0, 0.0, 0.20947, 0.0052185, 0.0, 0.0,
      -0.081639, 0.00023418, 0.0, 0.0, -0.0071435, 3.1824e-05, 0.0, 0.0, 0.014167, -0.00014077, 0.0, 0.0]
    - [1.029e-08, -1.1627e-09, 4.5035e-09, -1.4924e-09, 7.5389e-10, 2.4425e-10, 7.2208e-09, -1.3323e-09, -3.3504e-09,
      3.2563e-11, 1.7103e-10, 3.784e-11, 8.6354e-09, -1.9672e-09, 4.4616e-09, -9.0539e-10, 3.5122e-11, 4.1322e-12,
      -5.4455e-11, -1.0723e-08, 1.8133e-09, -3.2595e-10, -2.0536e-11, 0.0, 1.605e-09, -1.6802e-10, 3.2843e-10, 1.0876e-11,
      0.0, 0.0, -5.6662e-10, 6.4977e-10, 8.5863e-12, 0.0, 0.0, 0.0, -7.3732e-10, -4.7148e-11, 0.0, 0.0, 0.0, 0.0,
      -3.8489e-10, -9.0543e-09, -1.7849e-09, 3.8364e-09, 1.1391e-10, 1.1842e-10, 4.7275e-09, -2.0092e-08, 2.4767e-09,
      6.735e-10, -5.1698e-10, -9.852e-12, 6.0394e-09, -5.0013e-09, -4.3749e-10, 1.3916e-09, 7.8173e-11, 0.0, 6.0872e-09,
      8.6671e-09, -7.1841e-10, -6.4012e-11, 0.0, 0.0, -1.3815e-09, -5.37e-09, -6.2896e-11, 0.0, 0.0, 0.0, 6.664e-10,
      -3.0997e-10, 0.0, 0.0, 0.0, 0.0, 9.9147e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 5.4759e-09, -3.4363e-09, -1.5927e-09,
      -9.9085e-10, -2.4129e-10, -1.168e-10, 1.076e-08, -1.0053e-08, 2.33e-09, 6.7825e-10, -9.3906e-11, 0.0, 9.2547e-10,
      -1.4151e-08, -2.0173e-09, 1.9568e-10, 0.0, 0.0, 2.8759e-11, -6.0819e-09, -7.3197e-10, 0.0, 0.0, 0.0, 8.4004e-10,
      3.0717e-09, 0.0, 0.0, 0.0, 0.0, -5.3242e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.3841e-09, -1.0018e-08, -8.3699e-10,
      -2.9855e-10, 1.2501e-10, -7.51e-10, -1.3521e-08, -2.1563e-10, -1.1218e-10, 0.0, -1.39e-09, -9.9925e-09, -3.9497e-10,
      0.0, 0.0, 6.392e-09, -1.4907e-09, 0.0, 0.0, 0.0, 1.6614e-09, 0.0, 0.0, 0.0, 0.0, 1.4913e-09, 5.2173e-11, -4.0612e-10,
      -1.5152e-10, 1.9757e-10, -4.947e-09, -1.1217e-10, 0.0, -3.9073e-10, -2.5794e-09, 0.0, 0.0, -1.4245e-09, 0.0,
      0.0, 0.0, 1.4182e-10, 1.4845e-10, -1.1324e-10, 2.2904e-11, -6.5291e-10, 0.0, 2.774e-11, 0.0, 0.0, 1.9856e-10,
      -2.7628e-12, -1.7503e-11, -4.9955e-10, 3.1081e-11, -3.3084e-10, -3.1877e-10, 3.6475e-11, 1.141e-10, 5.332e-11,
      -2.318e-10, -4.0491e-12, -2.1588e-10, -1.9052e-10, -1.7869e-10, 1.7134e-09, 3.7654e-10, 4.5971e-10, 4.1939e-10,
      -1.8485e-10, 1.7217e-10, -3.3647e-11, -6.289e-11, -5.7425e-11, -1.0033e-09, 1.5995e-09, -6.367e-09, -1.846e-08,
      2.7059e-09, 1.6528e-09, 1.2919e-10, -2.3224e-10, 4.0013e-10, -1.1693e-10, -1.9208e-10, -6.4046e-10, 1.0308e-09,
      3.6349e-09, 3.2723e-09, 3.4392e-09, -1.8476e-09, -1.5678e-10, -1.2404e-10, -7.1775e-11, 1.4326e-10, -2.0932e-11,
      3.3933e-12, -3.2362e-11, -8.3912e-10, -2.6095e-09, -1.9241e-09, -4.9272e-10, 8.0569e-10, -1.365e-10, 8.373e-12,
      -3.9648e-13, -7.9898e-12, -4.3945e-12, 1.7564e-11, 8.807e-12, 4.4003e-10, 1.1821e-09, 7.0519e-10, 6.7614e-11,
      -2.6237e-10, 1.3267e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.17703, 0.025711, 0.14498, -0.19818, 0.032156, 0.15618,
      0.29796, 0.0039769, -0.0012973, 0.092619, 0.013503, -0.0014622, 0.0061007, 0.00022235, 0.00010392, 0.011569,
      0.00056386, 0.0, 0.0, -0.013473, -0.00034711, 0.0, 0.0, -0.13182, -0.00048593, 0.0, 0.0, 0.054638, 3.7009e-05,
      0.0, 0.0, 0.0010758, -0.000112, 0.0, 0.0, -0.0083552, 0.00012272, 0.0, 0.0]
    - [-2.9804e-09, -5.1197e-09, 1.947e-09, 1.3711e-09, -1.433e-10, -4.9886e-10, -1.5382e-08, -6.2975e-09, -7.2545e-09,
      8.2068e-10, -6.8925e-10, -1.6255e-10, -3.4509e-09, 7.7733e-09, 2.862e-09, -9.1385e-11, 9.49e-11, -6.2269e-12,
      5.3383e-09, 9.3341e-09, 7.5085e-10, 2.9758e-10, 2.7223e-11, 0.0, 3.466e-09, 4.5896e-10, -1.6499e-11, -1.7382e-11,
      0.0, 0.0, 7.5457e-10, -1.3003e-09, -8.1901e-12, 0.0, 0.0, 0.0, -2.0495e-10, -7.0396e-12, 0.0, 0.0, 0.0, 0.0,
      4.8413e-09, 2.9855e-08, 8.593e-10, 1.4532e-09, 3.2154e-10, -5.9154e-10, -1.7158e-09, 2.0461e-08, -5.6786e-09,
      7.658e-10, 7.774e-10, 1.0176e-11, 1.1823e-08, 1.5697e-08, 4.731e-09, -1.0021e-09, -1.2983e-10, 0.0, -9.9634e-09,
      -9.5417e-09, -7.7467e-10, 1.9164e-11, 0.0, 0.0, -1.0082e-09, 1.6812e-09, 9.9548e-11, 0.0, 0.0, 0.0, 1.5268e-09,
      3.6587e-10, 0.0, 0.0, 0.0, 0.0, 2.7313e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -5.1715e-09, 7.6731e-10, 3.8943e-09,
      2.9832e-09, 4.0371e-10, -1.1069e-10, -1.7909e-08, -9.1159e-09, -4.1437e-09, -5.2597e-10, 6.9456e-10, 0.0,
      -4.9687e-09, 1.2217e-08, 3.3318e-09, -2.8854e-10, 0.0, 0.0, 1.8385e-09, 6.897e-09, -1.6027e-09, 0.0, 0.0,
      0.0, 5.7614e-09, -1.6699e-09, 0.0, 0.0, 0.0, 0.0, 1.7957e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 1.4143e-09, 1.5716e-08,
      9.7837e-10, 1.7118e-09, -6.2623e-10, 4.9001e-10, 1.6522e-08, 1.7916e-10, 4.0742e-10, 0.0, 3.6935e-09, 1.4834e-08,
      2.6995e-10, 0.0, 0.0, -3.1396e-09, -3.7277e-09, 0.0, 0.0, 0.0, -2.5851e-10, 0.0, 0.0, 0.0, 0.0, -8.1092e-10,
      3.3146e-09, 8.0792e-10, 6.0853e-10, 3.3776e-10, 7.6644e-09, 4.6415e-10, 0.0, 1.5626e-09, 7.0534e-09, 0.0,
      0.0, 9.4425e-10, 0.0, 0.0, 0.0, -9.4663e-11, 2.3334e-10, 2.6221e-10, 2.2696e-12, 1.0316e-09, 0.0, 1.0411e-10,
      0.0, 0.0, -1.3479e-10, 3.7287e-10, -5.649e-11, 6.9075e-10, 1.884e-10, 6.8992e-10, 1.9647e-10, -2.6334e-10,
      3.2224e-10, -7.8567e-12, -2.2054e-10, 3.2496e-11, 4.16e-10, -8.3581e-10, -5.8521e-10, -2.8333e-09, 1.9867e-10,
      -1.8135e-09, -6.9396e-10, 4.8305e-10, -4.9272e-10, 1.6975e-10, -1.8172e-10, 5.0751e-11, 2.1664e-09, 2.2608e-09,
      1.3371e-08, 2.8741e-08, -3.2265e-09, 1.1109e-08, -4.4948e-10, 5.7983e-10, -7.1489e-10, 4.8532e-10, -1.074e-09,
      4.8252e-10, 4.2084e-10, -4.5083e-10, -2.5798e-09, -5.6695e-09, 3.8066e-09, -1.4691e-09, 1.7977e-10, -4.0388e-11,
      6.3553e-11, 3.2516e-11, -1.342e-10, 3.1366e-11, -1.5117e-10, -7.9346e-11, 7.3531e-10, 9.2197e-10, -1.1196e-09,
      4.1408e-10, 1.16e-11, -6.9851e-12, 1.1322e-11, -4.3807e-12, 1.7023e-11, 2.5656e-12, -6.9325e-11, 4.1157e-11,
      -2.3413e-10, -1.913e-10, 2.4752e-10, -2.9318e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.30683, 0.26951, 0.31471,
      0.11966, 0.0076953, 0.42265, -0.3062, 0.10664, -0.0044098, -0.47878, -0.011672, 0.0026883, -0.021216, -0.00016859,
      -0.00031798, -0.042921, -0.00046236, 0.0, 0.0, 0.062398, 0.00021091, 0.0, 0.0, 0.099089, 0.001003, 0.0, 0.0,
      -0.10846, -0.00018224, 0.0, 0.0, 0.012572, 0.00013611, 0.0, 0.0, 0.0063812, -9.7466e-05, 0.0, 0.0]
    density_kg_m3:
    - [3.9964e-07, 6.5581e-07, 3.3092e-08, 5.3897e-09, 4.9539e-10, -3.5558e-11, -1.283e-06, -5.6664e-08, 6.1755e-10,
      -9.6916e-10, 1.4919e-10, 2.732e-11, 5.602e-08, -1.9132e-08, -3.1487e-09, -2.829e-10, -5.0182e-11, -3.0587e-14,
      -4.6554e-09, -4.0957e-09, -1.5588e-10, 4.9276e-11, 1.8027e-12, 0.0, 9.4541e-10, 1.0018e-09, -1.331e-11, 3.9326e-13,
      0.0, 0.0, -1.3525e-10, -1.8815e-10, -3.9153e-13, 0.0, 0.0, 0.0, 2.5988e-11, 2.9313e-12, 0.0, 0.0, 0.0, 0.0,
      3.6277e-07, 7.5852e-08, 4.9799e-09, 1.9653e-09, 7.614e-11, 3.2676e-14, -1.6375e-07, -3.5721e-08, -8.7787e-09,
      -4.6226e-10, 4.9054e-11, 2.8078e-12, -2.1394e-08, -1.9038e-08, -1.0147e-09, -5.59e-11, 1.2979e-11, 0.0, -2.4477e-09,
      -3.317e-09, -4.0448e-11, 3.1337e-12, 0.0, 0.0, 3.7262e-10, 1.6762e-10, -1.8619e-11, 0.0, 0.0, 0.0, 9.8378e-11,
      -7.6678e-11, 0.0, 0.0, 0.0, 0.0, -1.1592e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.4893e-08, -5.3033e-09, 3.924e-10,
      8.1813e-10, -7.5402e-12, 2.2575e-11, -3.1699e-08, -2.5285e-08, -3.3417e-09, -4.1645e-10, -5.9113e-11, 0.0,
      -1.9049e-08, -1.1546e-08, 1.2721e-09, 2.967e-10, 0.0, 0.0, -1.7827e-09, 2.0682e-09, 2.1571e-10, 0.0, 0.0,
      0.0, -1.0704e-10, 1.1755e-10, 0.0, 0.0, 0.0, 0.0, 6.5448e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -2.2724e-08, -1.8094e-08,
      -2.4446e-09, -1.0792e-10, 6.99e-11, -1.8907e-08, -4.3293e-09, -8.8595e-10, -1.6892e-10, 0.0, -7.5644e-10,
      -1.8576e-10, 9.8901e-10, 0.0, 0.0, 1.3411e-09, 1.0495e-09, 0.0, 0.0, 0.0, -5.3603e-11, 0.0, 0.0, 0.0, 0.0,
      -2.8895e-09, -6.6638e-10, 6.0788e-10, 7.5603e-11, -9.3057e-10, 2.4848e-09, -2.597e-10, 0.0, 2.3236e-10, 1.112e-09,
      0.0, 0.0, 5.3272e-10, 0.0, 0.0, 0.0, -1.5111e-10, 3.2094e-10, 3.4499e-10, 1.3799e-10, 7.684e-10, 0.0, -1.1908e-11,
      0.0, 0.0, -3.6841e-10, 1.7524e-10, -1.9054e-10, 2.0371e-10, 5.2561e-11, -5.1768e-11, 6.9422e-10, -5.3958e-10,
      5.5991e-10, -3.8864e-12, -4.3897e-10, 5.8391e-11, -1.8578e-10, 5.8054e-11, -1.3753e-09, -1.477e-09, 8.453e-10,
      -2.4446e-10, -6.7307e-10, 1.2619e-10, 1.2432e-11, 4.4525e-11, -9.5201e-11, 1.7118e-11, 6.5161e-09, 1.0323e-08,
      1.3358e-08, 1.7719e-08, -1.677e-09, -4.7965e-10, -7.2501e-10, -4.6025e-10, 1.1321e-09, 3.6973e-10, -1.6392e-09,
      3.552e-10, -5.9502e-10, -1.2461e-09, -2.5971e-09, -1.6179e-09, 2.3216e-10, 4.7276e-10, 3.9857e-10, -2.9142e-10,
      4.8173e-10, -9.0207e-12, -1.6403e-10, 1.0331e-11, -5.3338e-10, -8.2816e-10, -1.1659e-09, -1.2579e-09, 1.0877e-09,
      -7.0824e-11, 2.3715e-10, 1.604e-10, -3.4164e-10, 2.7445e-11, -2.8208e-11, 2.9991e-12, -3.9602e-11, 7.108e-10,
      1.0305e-09, 7.9606e-10, -5.3415e-10, -8.2541e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0509, -0.12721, -0.286,
      0.030574, -0.00019861, 0.19425, -0.16744, 0.025235, -0.00090828, 0.16824, -0.010615, 0.0012858, 0.0050277,
      -0.00022671, 6.9276e-05, 0.012301, -0.00051302, 0.0, 0.0, -0.024885, 0.00044173, 0.0, 0.0, 0.15975, 0.00016802,
      0.0, 0.0, -0.008452, 9.2771e-06, 0.0, 0.0, -0.011487, -5.407e-05, 0.0, 0.0, 0.0083126, -2.0624e-05, 0.0, 0.0]
    - [2.0971e-06, -4.9012e-07, -4.4431e-09, -8.151e-10, -3.3263e-10, 2.8207e-12, 1.3017e-07, 7.9085e-08, 2.1196e-09,
      4.2906e-10, -1.4742e-11, -8.586e-12, -4.7065e-08, 2.862e-09, 9.9681e-10, -6.3148e-12, 1.4595e-11, 2.7859e-13,
      -1.2079e-09, -4.7785e-11, 6.1303e-11, -1.8282e-11, -5.6585e-13, 0.0, -8.4081e-10, -1.9913e-10, 2.2505e-12,
      -2.0997e-13, 0.0, 0.0, 2.8412e-11, 1.6892e-11, 6.0266e-14, 0.0, 0.0, 0.0, -1.4824e-11, -1.7493e-12, 0.0, 0.0,
      0.0, 0.0, 3.5724e-08, -9.4327e-08, 5.7012e-09, -1.7222e-09, -5.6149e-11, -1.2879e-12, 4.3213e-08, 5.7996e-09,
      1.4012e-09, 6.7604e-11, -6.5844e-12, -3.3638e-13, -1.6945e-09, -3.9319e-10, -2.3532e-11, 2.5853e-11, 1.7964e-12,
      0.0, -1.8064e-09, -6.4868e-10, -8.8357e-13, -1.9257e-12, 0.0, 0.0, -3.8298e-10, -2.6034e-10, 1.5289e-12, 0.0,
      0.0, 0.0, -1.0152e-10, -1.2583e-11, 0.0, 0.0, 0.0, 0.0, -3.6807e-14, 0.0, 0.0, 0.0, 0.0, 0.0, -8.7512e-09,
      -5.2306e-09, 1.3704e-09, -3.2927e-10, 6.8139e-11, -4.9568e-12, 1.9874e-09, -1.1356e-08, 1.0379e-09, 7.0057e-11,
      -6.3453e-12, 0.0, -4.0134e-10, 7.6915e-10, -4.6089e-10, -3.048e-11, 0.0, 0.0, -1.0202e-09, -6.4579e-10, -3.4611e-11,
      0.0, 0.0, 0.0, -1.396e-10, 1.4407e-10, 0.0, 0.0, 0.0, 0.0, 1.0774e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 2.0349e-09,
      1.8177e-09, 6.7451e-10, 4.9164e-11, 9.8565e-12, 6.6106e-10, -1.3822e-09, 4.0e-10, 7.5616e-11, 0.0, -6.733e-10,
      1.9666e-10, -2.4295e-10, 0.0, 0.0, -3.024e-10, 1.167e-10, 0.0, 0.0, 0.0, 1.3739e-10, 0.0, 0.0, 0.0, 0.0, 1.7376e-09,
      -2.9763e-11, 2.9793e-11, -2.1366e-11, 2.9245e-10, 3.1286e-10, 4.8058e-11, 0.0, 9.7345e-11, -1.0299e-10, 0.0,
      0.0, 1.2861e-10, 0.0, 0.0, 0.0, 1.5091e-10, -7.0645e-11, -3.0553e-11, 3.4899e-11, 4.0603e-11, 0.0, 5.1911e-11,
      0.0, 0.0, 2.5571e-10, -7.4616e-11, 4.9983e-11, -4.8443e-12, -1.441e-11, 6.5473e-12, -5.3768e-10, 1.9101e-10,
      -9.5846e-11, -8.6269e-12, 1.3029e-10, -1.6828e-11, 3.7731e-10, -1.9262e-10, 1.1879e-10, -2.4033e-11, -4.0074e-10,
      3.1446e-11, -1.3636e-10, 9.8676e-11, -1.2767e-10, -4.0699e-12, 8.8989e-11, -1.6313e-11, 2.1813e-09, -1.7827e-09,
      3.6517e-10, 2.6847e-12, 1.6004e-09, 6.1966e-10, 9.332e-10, -8.1495e-10, 1.1104e-09, -2.9481e-10, 4.2907e-10,
      -1.0072e-10, -3.9684e-11, 7.6335e-10, -3.913e-10, 6.0056e-10, -1.5501e-10, -2.8836e-10, -1.406e-10, 6.5715e-11,
      -1.0511e-10, -7.9599e-12, 7.6372e-11, -3.6007e-12, -4.2626e-10, 1.8593e-11, 2.089e-11, -1.9299e-10, -4.3673e-10,
      1.3466e-10, -3.0104e-11, -3.2691e-11, 6.6451e-11, -7.6478e-12, 1.3269e-11, -1.5125e-12, 3.2643e-10, -9.1033e-11,
      -1.7326e-11, 4.1398e-11, 2.0335e-10, -3.3013e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.7136, 0.21161, 0.11545,
      -0.0048668, 0.0003211, -0.018882, 0.089545, -0.00807, 0.00020002, -0.066702, 0.0033621, -0.00036025, -0.0022497,
      5.0734e-05, -2.8903e-05, -0.0049251, 0.00013616, 0.0, 0.0, 0.0083437, -6.0359e-05, 0.0, 0.0, -0.033467, -0.00029473,
      0.0, 0.0, -0.00010248, -1.0105e-05, 0.0, 0.0, 0.0020422, 1.7115e-05, 0.0, 0.0, -0.0014759, 6.7366e-07, 0.0,
      0.0]
    - [3.0497e-07, -1.3265e-07, 8.9011e-08, 1.3778e-08, 1.396e-09, 1.2348e-10, 2.9938e-07, -8.3769e-07, -2.5462e-08,
      -2.356e-09, -1.973e-10, 1.7721e-11, 3.4663e-07, -1.9805e-08, 2.1838e-10, 1.8125e-10, -3.2936e-11, -3.3404e-12,
      1.173e-08, -6.6451e-09, 6.1508e-10, 4.568e-11, -2.0313e-13, 0.0, 4.9236e-09, 1.5187e-09, -1.43e-11, -3.2856e-12,
      0.0, 0.0, -5.9023e-11, -9.4556e-11, 2.0426e-14, 0.0, 0.0, 0.0, 8.8547e-11, 1.0914e-11, 0.0, 0.0, 0.0, 0.0,
      -7.9816e-08, 1.3189e-07, 4.3659e-08, 4.56e-09, 1.0006e-09, -8.8813e-12, -3.9224e-07, -8.6719e-08, -5.7292e-10,
      -1.1798e-09, -3.0372e-11, 5.2062e-12, -3.7235e-09, 7.8341e-09, 8.5822e-10, 5.9487e-12, -3.6594e-12, 0.0, 3.2584e-09,
      6.2706e-09, 3.5169e-10, -6.73e-12, 0.0, 0.0, 1.4856e-09, 2.0637e-09, -6.496e-12, 0.0, 0.0, 0.0, 4.9412e-10,
      6.5941e-11, 0.0, 0.0, 0.0, 0.0, 4.6681e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 5.1168e-08, 3.3422e-08, 7.7199e-09, 1.3371e-09,
      2.7224e-10, -4.5165e-11, 9.0312e-09, -1.8922e-08, -3.4531e-09, -7.4068e-10, 4.1918e-11, 0.0, 2.3238e-08, 3.7856e-09,
      3.8968e-10, 2.3401e-10, 0.0, 0.0, 6.6191e-09, 3.8046e-09, -1.6742e-10, 0.0, 0.0, 0.0, 1.2859e-09, -1.2309e-09,
      0.0, 0.0, 0.0, 0.0, -6.9647e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 5.9053e-09, -2.4163e-08, -3.952e-09, -1.0523e-10,
      -3.4905e-11, 2.0981e-08, -2.3701e-09, -1.7605e-09, -3.0385e-10, 0.0, 1.0864e-09, -9.1126e-10, 3.2443e-10,
      0.0, 0.0, -3.0552e-10, -5.8216e-10, 0.0, 0.0, 0.0, -7.4406e-10, 0.0, 0.0, 0.0, 0.0, -1.403e-09, -2.6837e-09,
      -7.4253e-10, 9.2096e-11, -2.1294e-10, 4.4319e-10, -1.6188e-10, 0.0, -2.0454e-09, -1.0317e-09, 0.0, 0.0, -2.1629e-10,
      0.0, 0.0, 0.0, -1.4569e-10, 1.0105e-10, 9.4136e-11, -3.8746e-10, 1.3354e-10, 0.0, -3.3474e-10, 0.0, 0.0, -1.8762e-10,
      -7.9648e-11, -1.674e-10, -1.6302e-12, -1.6507e-10, -7.7642e-11, 3.3734e-10, -3.2356e-10, 2.8092e-10, -9.5885e-11,
      7.6367e-11, 4.0954e-11, 4.9063e-11, 5.577e-10, 8.2124e-10, -6.1631e-11, 6.1695e-10, 3.5622e-10, 1.6933e-11,
      3.449e-10, -5.7573e-10, 8.2925e-12, 3.0048e-10, -2.581e-11, -5.1367e-09, -3.0289e-09, -8.6069e-09, 4.74e-10,
      -5.9881e-09, -5.0171e-09, -5.8882e-11, 5.1032e-10, -1.4809e-10, 1.4421e-09, -4.7257e-09, 6.8921e-10, 2.875e-10,
      5.6433e-10, -1.498e-10, -7.3169e-10, 2.4282e-09, 5.8329e-10, 1.6611e-10, -4.2832e-10, 8.0621e-10, 3.9902e-11,
      -4.3112e-10, 4.5142e-11, 3.3851e-10, -5.1072e-10, 6.8744e-10, -9.0405e-11, 8.0242e-10, -1.7889e-10, -3.407e-12,
      -1.1949e-10, 2.2225e-10, -4.7169e-11, 1.2452e-10, -9.9863e-12, -2.9664e-10, 6.8322e-10, -1.0281e-09, 9.9144e-11,
      -3.7004e-10, 3.2306e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -5.535, -1.372, -0.61228, 0.06156, -0.00083673, -0.81153,
      -0.57081, 0.057248, -0.00088907, 0.024849, -0.018067, 0.0020361, 0.0026653, -0.00023131, 6.5201e-05, 0.0070898,
      -0.0007005, 0.0, 0.0, -0.020127, 0.00022537, 0.0, 0.0, 0.13992, 0.0018161, 0.0, 0.0, -0.0098204, -9.085e-05,
      0.0, 0.0, -0.0013602, -4.5747e-06, 0.0, 0.0, 0.00060544, -9.726e-06, 0.0, 0.0]
    - [-1.6209e-08, 7.2402e-09, -4.2455e-08, -3.8936e-09, -1.8328e-10, 1.1451e-10, -4.6495e-09, 3.7193e-07, -9.5386e-09,
      -3.7711e-09, -4.1174e-10, -2.0261e-11, -1.3727e-07, 2.982e-08, 1.0438e-08, 7.6826e-10, -1.8701e-11, -1.6869e-12,
      -5.238e-09, -1.6627e-08, -2.1336e-11, 7.2247e-11, 3.1505e-12, 0.0, 2.3616e-09, -1.0539e-10, -2.2308e-11, -3.9351e-12,
      0.0, 0.0, 2.6028e-11, -4.1575e-11, -1.0291e-12, 0.0, 0.0, 0.0, 2.1178e-11, 3.8484e-12, 0.0, 0.0, 0.0, 0.0,
      -3.8194e-07, 4.0788e-07, -5.4975e-08, -6.0443e-09, -4.7983e-10, -2.1667e-11, -4.2085e-07, 2.9139e-07, 3.4144e-09,
      3.7005e-10, 1.5893e-10, -4.6099e-12, -5.4263e-08, -9.733e-09, -9.4558e-11, -1.9612e-10, -1.2819e-11, 0.0,
      2.0612e-09, -1.9857e-10, -2.0968e-10, 2.6603e-12, 0.0, 0.0, -7.9414e-10, -1.2064e-10, 2.4142e-11, 0.0, 0.0,
      0.0, -1.1698e-10, 6.1111e-11, 0.0, 0.0, 0.0, 0.0, -2.1969e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -8.022e-08, 4.0048e-08,
      -6.0329e-08, -7.1749e-09, -6.9447e-10, -2.215e-11, -5.1871e-08, 4.7694e-07, 9.1731e-09, 1.33e-09, 2.887e-10,
      0.0, -1.7228e-07, -9.4074e-09, -8.1161e-10, -5.7947e-10, 0.0, 0.0, 4.3703e-09, -1.2093e-09, -2.985e-10, 0.0,
      0.0, 0.0, -7.3143e-10, 3.5244e-10, 0.0, 0.0, 0.0, 0.0, -3.3312e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.2607e-07,
      1.3524e-07, -1.454e-08, -1.7634e-09, -2.723e-10, -1.406e-07, 5.9266e-08, 2.385e-09, 6.7263e-10, 0.0, -2.307e-09,
      -8.8949e-09, 1.2329e-10, 0.0, 0.0, 2.3817e-09, -3.6849e-09, 0.0, 0.0, 0.0, 6.179e-10, 0.0, 0.0, 0.0, 0.0,
      -7.0011e-10, 1.2727e-08, -5.1537e-10, 2.0438e-10, -9.5958e-09, -8.9598e-09, -2.6194e-10, 0.0, 7.7677e-09,
      -2.5533e-09, 0.0, 0.0, -3.7618e-11, 0.0, 0.0, 0.0, 5.0318e-10, -7.5724e-10, 2.209e-10, 1.3609e-09, -1.4253e-09,
      0.0, 4.0022e-10, 0.0, 0.0, 1.205e-10, 3.5372e-10, 8.359e-11, 4.2769e-10, 2.4378e-10, -1.867e-10, -5.09e-10,
      1.7851e-09, -1.9319e-09, 6.7579e-10, -6.5565e-10, -2.1257e-10, 1.9997e-10, -1.8123e-09, -9.099e-10, 7.2992e-10,
      7.9309e-10, 2.4619e-10, -8.7554e-10, -2.025e-09, 3.6251e-09, 2.8744e-11, -1.9031e-09, 4.488e-10, 8.9716e-09,
      -6.4965e-09, 2.2655e-08, -1.1537e-08, 7.3847e-10, -6.0421e-10, 5.4144e-09, 1.991e-09, -5.6955e-09, -1.287e-09,
      7.2115e-09, 5.1068e-10, 2.3286e-09, 1.5909e-09, 1.7956e-10, -2.3266e-09, 1.4482e-09, -8.6213e-10, 2.0574e-09,
      1.5981e-09, -3.2502e-09, 2.943e-10, -7.1736e-11, -1.065e-11, -6.5037e-09, 1.8158e-09, -2.1688e-09, 1.0466e-11,
      9.7083e-10, -4.9728e-10, -3.641e-09, 6.5685e-10, -7.3161e-10, 2.2053e-10, -4.2593e-10, 1.7166e-11, 6.0056e-09,
      -3.3461e-09, 4.3443e-09, 7.5719e-10, -1.1659e-09, 4.5502e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.27998, 0.5633,
      -0.72789, -0.073226, -0.0027311, 4.4726, 0.19678, -0.018624, 0.00076592, 1.9653, 0.00373, -0.0011816, 0.054224,
      2.6511e-05, 0.00050517, 0.1111, 0.00016373, 0.0, 0.0, -0.14723, -0.00010061, 0.0, 0.0, 0.43433, 0.00045995,
      0.0, 0.0, -0.05871, 4.4583e-05, 0.0, 0.0, -0.0020645, -4.9045e-05, 0.0, 0.0, 0.023393, -1.2791e-05, 0.0, 0.0]
    - [2.4183e-08, -6.8357e-08, -1.655e-08, -6.796e-09, -1.6954e-09, -2.925e-10, 4.4569e-08, -7.8931e-09, 4.7455e-08,
      1.3867e-08, 1.5019e-09, 5.6069e-11, 1.498e-08, -1.1371e-07, -3.2126e-08, -3.1e-09, -2.9943e-11, 7.2803e-12,
      2.6288e-08, 3.9727e-08, -8.0933e-10, -1.6012e-10, 2.5432e-12, 0.0, -6.906e-09, 2.1665e-09, 1.6685e-10, 9.3018e-12,
      0.0, 0.0, -2.0016e-10, 3.0554e-10, 6.8913e-13, 0.0, 0.0, 0.0, -4.0126e-11, -1.1778e-11, 0.0, 0.0, 0.0, 0.0,
      -1.4095e-07, 7.5952e-08, -1.5e-08, -3.9009e-09, -1.851e-09, -4.7871e-11, -1.1749e-07, 1.0799e-07, 3.6394e-08,
      3.8166e-09, -4.858e-11, -1.3962e-11, -6.2892e-08, -5.3473e-08, -6.5365e-10, -1.708e-11, -2.5924e-11, 0.0,
      1.8745e-08, -1.3637e-08, -4.0494e-10, 3.1863e-11, 0.0, 0.0, 4.6646e-09, -1.0333e-09, 3.4196e-11, 0.0, 0.0,
      0.0, 6.0014e-10, -2.2552e-11, 0.0, 0.0, 0.0, 0.0, -3.4257e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 1.7219e-08, -1.5821e-09,
      -3.2126e-09, -2.1556e-09, -6.4094e-10, 7.4125e-11, 1.7649e-09, 2.892e-08, 7.0651e-09, -5.5279e-10, -6.0954e-10,
      0.0, -6.5065e-09, -7.3466e-09, 3.8696e-09, 1.0377e-09, 0.0, 0.0, -7.4635e-10, -8.5665e-09, 1.1746e-10, 0.0,
      0.0, 0.0, 1.7146e-09, -2.2426e-10, 0.0, 0.0, 0.0, 0.0, 1.4277e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -3.8048e-08, 3.4704e-08,
      -2.568e-09, -3.0092e-10, 8.9375e-11, -4.1011e-08, 1.6486e-08, -1.5128e-09, -5.6237e-10, 0.0, -4.4334e-09,
      2.8963e-09, -2.2799e-10, 0.0, 0.0, -7.6457e-10, 2.8048e-09, 0.0, 0.0, 0.0, -1.032e-09, 0.0, 0.0, 0.0, 0.0,
      -1.9419e-09, 5.4531e-09, -4.0791e-10, 4.7978e-11, -6.1053e-09, 2.6985e-09, -2.861e-10, 0.0, 1.5872e-10, 2.4232e-10,
      0.0, 0.0, -4.7052e-10, 0.0, 0.0, 0.0, -9.1485e-12, 1.6531e-10, 4.9186e-11, -1.3718e-10, -2.2359e-10, 0.0,
      5.0292e-10, 0.0, 0.0, -3.7079e-10, 5.6149e-10, -6.007e-10, 2.0274e-10, 3.4447e-10, -1.0422e-10, 1.2779e-09,
      -7.4142e-10, 7.6432e-10, 1.2628e-10, -1.0694e-09, 3.0321e-11, -2.9203e-09, 1.2262e-09, -1.4585e-09, 1.2422e-10,
      5.0553e-10, 7.9835e-11, 1.5796e-09, -1.7946e-09, 2.0836e-09, -6.792e-10, 7.3817e-10, -2.1205e-10, -1.2449e-09,
      5.9981e-09, -3.6987e-09, -1.3449e-09, 6.0549e-10, 5.3017e-12, 5.4668e-10, 2.8724e-09, -4.9438e-09, 6.2766e-10,
      -5.857e-10, -7.1849e-10, 1.5354e-09, 4.7774e-10, -2.2814e-10, 7.1165e-10, -1.4895e-10, 5.6352e-10, -1.1756e-09,
      1.8215e-10, -1.0874e-10, 1.7235e-10, -5.5594e-10, 7.652e-11, 3.516e-10, -4.3317e-10, 1.3971e-10, 3.9074e-10,
      -1.9261e-10, -3.5746e-11, -6.6177e-10, -6.5469e-11, 1.9638e-10, -2.023e-11, 6.5657e-11, 2.2388e-11, 8.9017e-10,
      -9.0509e-11, 1.5077e-10, -5.0496e-10, 4.7091e-10, -4.532e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.83394, -1.7936,
      2.2591, 0.34376, 0.0047623, 0.46421, 0.53294, -0.11074, 0.0021646, 0.22776, 0.019034, -0.0024347, 0.0070171,
      0.00018905, 9.2752e-05, 0.015243, 0.00055338, 0.0, 0.0, -0.025014, 0.00015478, 0.0, 0.0, 0.081583, -0.002702,
      0.0, 0.0, -0.0026359, -0.00048795, 0.0, 0.0, 0.0013128, 2.6464e-05, 0.0, 0.0, -0.00057801, 0.00015222, 0.0,
      0.0]
    - [-4.6443e-08, 4.4518e-08, -2.1625e-08, -1.0233e-09, 2.2586e-10, -9.1252e-11, -9.0641e-08, 1.6504e-07, -1.3964e-08,
      4.4374e-09, 6.6475e-10, 3.2227e-11, -6.2662e-08, 2.1647e-08, -1.8688e-08, -1.6672e-09, 3.0721e-11, 1.5972e-12,
      -6.5312e-09, 3.0238e-08, -5.1792e-12, -1.3388e-10, 5.3469e-13, 0.0, -7.3871e-09, 1.8847e-09, 7.6495e-11, 2.0593e-12,
      0.0, 0.0, -5.3564e-10, -5.6175e-11, 1.2955e-12, 0.0, 0.0, 0.0, -2.631e-11, -1.1665e-11, 0.0, 0.0, 0.0, 0.0,
      5.0374e-08, 6.2109e-08, 2.1273e-08, 8.3411e-09, 5.7776e-10, 1.0122e-10, 1.4976e-08, -2.1108e-07, -6.0864e-08,
      -2.8745e-09, 8.7432e-11, 1.5198e-11, 7.5098e-08, 1.4071e-07, -3.0962e-09, -6.0791e-11, 3.5967e-11, 0.0, -3.3773e-08,
      8.2247e-09, 4.5924e-10, 4.3185e-11, 0.0, 0.0, -1.4758e-10, -4.8693e-10, 2.6214e-12, 0.0, 0.0, 0.0, -1.6853e-10,
      -2.1481e-10, 0.0, 0.0, 0.0, 0.0, 3.572e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -5.2313e-08, 4.1522e-08, -1.3708e-08,
      1.716e-10, 1.8635e-11, 4.1992e-11, -1.0165e-07, 1.7324e-07, -9.5282e-10, -4.0089e-10, -3.3938e-10, 0.0, -7.3498e-08,
      5.2328e-09, 1.7912e-09, 9.1844e-10, 0.0, 0.0, -3.7052e-09, -2.825e-09, 5.948e-11, 0.0, 0.0, 0.0, -9.603e-10,
      -7.4632e-10, 0.0, 0.0, 0.0, 0.0, -1.0088e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.1283e-08, -2.7168e-08, 3.4094e-09,
      -4.5769e-10, -1.7406e-10, 3.8699e-08, -2.6513e-08, 6.9897e-09, 1.07e-09, 0.0, 1.111e-08, -1.5261e-08, 1.0349e-09,
      0.0, 0.0, 4.5426e-09, -6.4281e-10, 0.0, 0.0, 0.0, -6.3241e-11, 0.0, 0.0, 0.0, 0.0, 6.4592e-09, -8.7582e-09,
      8.3314e-10, 2.3485e-10, 1.2698e-08, -1.4994e-08, 1.3507e-10, 0.0, 5.3702e-09, 8.5946e-10, 0.0, 0.0, -2.2769e-09,
      0.0, 0.0, 0.0, 4.4117e-10, -6.7213e-10, -2.201e-10, 8.8452e-10, 3.465e-11, 0.0, -3.9041e-10, 0.0, 0.0, 8.1833e-10,
      -8.0421e-10, 9.8119e-10, -4.9605e-10, -2.822e-11, 1.7763e-10, -2.0567e-09, 6.8859e-10, -2.989e-10, -3.0618e-11,
      4.8613e-10, -9.8171e-12, 3.4889e-09, -5.3161e-10, -8.4956e-10, 7.9069e-11, 1.0293e-09, -9.5531e-10, -2.732e-09,
      3.8222e-09, -4.3804e-09, 1.8251e-09, -2.7486e-09, 6.9917e-10, 6.7329e-09, -3.0495e-08, 3.9175e-08, 8.4077e-09,
      -9.84e-09, 4.7302e-09, 3.5407e-09, -9.5355e-09, 1.2874e-08, -4.9274e-09, 1.2271e-08, 1.8587e-09, 1.2555e-09,
      -2.1049e-09, 5.0273e-09, -3.8726e-09, -2.9804e-09, -4.0097e-11, 2.9031e-09, 1.2937e-09, -3.1782e-09, -6.2334e-10,
      3.0776e-09, -5.7028e-10, -3.913e-09, 2.7638e-09, -2.6437e-09, -1.4145e-09, -1.3193e-09, -4.8498e-10, -3.9502e-09,
      8.9691e-10, -1.1349e-09, 2.5198e-10, -4.6856e-10, -9.0681e-11, 4.3689e-09, -2.3427e-09, 2.8799e-09, 2.3202e-09,
      -8.7174e-10, 3.1497e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.9493, 1.9759, 1.8782, 0.27313, 0.0073567, -0.60645,
      2.7132, -0.077731, -0.00015919, 0.6742, 0.015648, -0.0016674, 0.011007, -0.00071631, -6.7401e-05, 0.015443,
      -7.4062e-05, 0.0, 0.0, 0.009056, 0.0024458, 0.0, 0.0, -0.17072, -0.012762, 0.0, 0.0, -0.025507, 0.0027037,
      0.0, 0.0, -0.004207, -0.00012563, 0.0, 0.0, 0.01868, -0.00099776, 0.0, 0.0]
    - [1.8406e-07, -1.2867e-07, -4.6205e-09, -2.6655e-09, -3.909e-10, -6.4719e-12, 1.4073e-07, 3.0977e-08, 5.073e-09,
      9.4753e-10, 1.2934e-10, 2.9081e-12, 4.9832e-09, -3.8376e-08, -2.0706e-09, -4.3484e-10, -7.7234e-12, 1.7589e-12,
      1.981e-08, -9.7762e-10, -3.2777e-11, -8.3511e-14, 6.0502e-13, 0.0, 1.277e-09, 1.1575e-09, 1.6915e-11, -7.0285e-13,
      0.0, 0.0, -2.5622e-10, 5.8376e-11, -7.155e-13, 0.0, 0.0, 0.0, -2.9117e-11, 4.4189e-13, 0.0, 0.0, 0.0, 0.0,
      -2.5888e-07, 1.6385e-07, -2.3457e-08, 1.4919e-09, 1.0738e-10, -3.5522e-11, -6.3537e-08, -6.0824e-08, -1.2574e-08,
      -1.8157e-10, 2.1941e-10, -2.455e-12, 6.2548e-08, -1.2083e-08, -2.0575e-09, -3.9549e-10, -4.7137e-12, 0.0,
      6.065e-09, -8.9435e-09, -5.4309e-11, 4.8938e-11, 0.0, 0.0, 2.3602e-09, 2.2873e-10, 2.3401e-11, 0.0, 0.0, 0.0,
      1.4068e-12, -4.6469e-11, 0.0, 0.0, 0.0, 0.0, -1.7268e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 2.0204e-07, -1.3155e-07,
      -9.0414e-09, -3.2108e-09, -4.9744e-10, 1.2524e-12, 1.5743e-07, 4.2483e-08, 1.0521e-08, 7.5467e-10, -1.1303e-11,
      0.0, 7.8353e-09, -5.4981e-08, 8.1746e-10, -5.4121e-11, 0.0, 0.0, 2.5314e-08, -6.2365e-09, -3.1603e-10, 0.0,
      0.0, 0.0, 2.2067e-09, 1.1922e-09, 0.0, 0.0, 0.0, 0.0, -1.9793e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1635e-07, 4.8697e-08,
      -2.263e-08, -2.4143e-09, -1.9447e-10, -2.4095e-08, 1.1855e-07, 4.5379e-09, 7.35e-10, 0.0, -2.8859e-08, -1.7923e-08,
      1.448e-09, 0.0, 0.0, 5.6106e-09, -5.0141e-09, 0.0, 0.0, 0.0, 6.0733e-10, 0.0, 0.0, 0.0, 0.0, -4.1529e-09,
      2.0946e-08, -4.9308e-09, -3.5623e-10, -2.319e-08, 2.5964e-08, -3.7928e-10, 0.0, -6.2564e-09, -1.3017e-10,
      0.0, 0.0, 1.428e-09, 0.0, 0.0, 0.0, 5.5687e-10, 1.9326e-09, 7.4388e-11, -2.7362e-09, -3.6208e-11, 0.0, 3.4302e-10,
      0.0, 0.0, 3.7804e-10, 1.9985e-09, -2.4193e-09, 2.0671e-09, -5.436e-10, -6.6178e-10, -6.2427e-10, -1.0021e-09,
      1.2891e-09, -5.3725e-10, 7.9539e-10, 1.6358e-10, -5.0359e-09, -4.4161e-09, 7.2354e-09, -8.5961e-10, -4.9169e-09,
      7.5065e-10, 7.4842e-09, -2.5319e-09, 5.131e-10, -2.239e-09, 6.2008e-09, -5.7623e-10, -5.1248e-09, 6.105e-08,
      -6.8745e-08, -1.9318e-08, 1.9987e-08, -7.5869e-09, -7.3314e-09, 1.0911e-08, -1.1985e-08, 1.2413e-08, -3.4858e-08,
      7.0566e-09, -2.7017e-09, 4.7923e-09, -1.0225e-08, 2.6369e-09, 1.0992e-08, -1.7256e-09, -4.4758e-09, -2.9393e-09,
      6.6542e-09, 7.1951e-10, -4.6401e-09, 5.2563e-10, 2.1731e-09, -5.3966e-09, 5.6115e-09, 2.1197e-09, 4.2338e-09,
      1.539e-10, 5.4895e-09, -1.9651e-09, 3.0894e-09, -3.3544e-10, 5.966e-11, -1.3193e-10, -3.4913e-09, 5.1169e-09,
      -7.661e-09, -2.635e-09, -1.0808e-10, -5.1697e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.4076, 0.47243, 0.30016,
      0.051681, -0.0024188, -1.0607, -0.14801, 0.031839, 0.00074434, 2.0184, -0.021097, 0.00069402, 0.06848, -0.00036388,
      0.00085411, 0.14414, -0.00061179, 0.0, 0.0, -0.23319, -0.00018497, 0.0, 0.0, 0.81925, 0.0059272, 0.0, 0.0,
      -0.053658, 0.00055429, 0.0, 0.0, 0.01154, -0.00015469, 0.0, 0.0, 0.0063368, -0.00030778, 0.0, 0.0]
    - [2.8615e-08, 1.4491e-08, -3.9656e-09, 5.3982e-11, 8.5166e-11, 5.6334e-11, -7.6388e-08, 1.1503e-07, 1.2808e-08,
      -5.5771e-10, -3.3615e-10, -2.6196e-11, -4.6015e-08, -3.7749e-08, 1.0524e-08, 1.1148e-09, 5.8511e-11, -3.1099e-12,
      1.2021e-08, -1.6865e-08, 3.1624e-10, -1.0808e-11, -2.6873e-12, 0.0, 2.7058e-09, -1.5566e-09, -5.0662e-11,
      -3.161e-12, 0.0, 0.0, 2.8702e-10, -7.9405e-11, 2.6349e-13, 0.0, 0.0, 0.0, 3.5267e-11, 3.8249e-12, 0.0, 0.0,
      0.0, 0.0, -9.4725e-08, 8.3167e-08, 1.4297e-08, 5.0732e-09, 1.1952e-09, 6.9163e-11, -1.4784e-08, -1.5628e-07,
      -4.78e-08, -4.0152e-09, 8.7934e-11, 1.6214e-11, 5.8079e-08, 1.1962e-07, -3.3672e-10, -1.513e-10, 1.8312e-11,
      0.0, -3.8613e-08, 1.0474e-08, 4.7535e-10, 1.3859e-11, 0.0, 0.0, -2.5982e-09, 8.6983e-10, -9.7034e-12, 0.0,
      0.0, 0.0, -2.3372e-10, -1.9672e-11, 0.0, 0.0, 0.0, 0.0, 1.6261e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 3.3256e-08, 3.3331e-08,
      -1.0306e-08, 3.0973e-10, 1.256e-10, 2.5636e-12, -8.3873e-08, 1.0837e-07, -3.0012e-09, -1.2069e-10, 1.2448e-10,
      0.0, -4.397e-08, -2.4257e-09, -1.4756e-09, -3.5506e-10, 0.0, 0.0, 1.4633e-09, 3.5373e-09, -7.9996e-11, 0.0,
      0.0, 0.0, -1.3525e-09, 7.337e-10, 0.0, 0.0, 0.0, 0.0, -2.4449e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -3.7905e-08, -2.3091e-08,
      -2.9854e-09, -5.1903e-10, -2.278e-10, 3.5912e-08, 6.1458e-09, 4.7146e-09, 1.3203e-09, 0.0, -6.601e-10, -1.5224e-08,
      4.3681e-10, 0.0, 0.0, 4.6472e-09, -2.7497e-09, 0.0, 0.0, 0.0, 5.7069e-10, 0.0, 0.0, 0.0, 0.0, 1.2524e-08,
      -9.6543e-09, -3.5186e-10, -3.362e-12, 1.2978e-08, -5.2779e-09, 7.1003e-11, 0.0, 3.9858e-10, 1.0605e-09, 0.0,
      0.0, -1.3348e-09, 0.0, 0.0, 0.0, 1.2585e-09, -1.0344e-09, -4.5097e-11, 1.1773e-09, -3.3952e-10, 0.0, -5.8175e-10,
      0.0, 0.0, 1.6468e-09, -1.1995e-09, 1.3235e-09, -1.0109e-10, -3.8501e-10, 1.0119e-10, -2.9298e-09, 1.2866e-09,
      -7.2127e-10, 1.4784e-10, 3.0519e-10, -6.1301e-11, 1.2025e-10, 1.6223e-09, -3.7803e-09, -1.2109e-11, 2.1679e-09,
      -7.3613e-10, 4.7405e-10, -3.717e-10, 9.564e-10, 7.48e-10, -2.6019e-09, 7.087e-10, 8.2271e-09, -1.2434e-08,
      1.7277e-08, -3.8377e-09, 2.4127e-09, 6.8616e-10, 7.5408e-09, -4.2982e-09, 5.7028e-09, 2.2559e-10, -2.2668e-09,
      2.9913e-09, 3.5895e-09, -3.7563e-09, 5.2313e-09, -2.4484e-09, 1.5275e-09, -6.1002e-10, 5.0689e-10, 1.7347e-09,
      -3.4319e-09, -1.8747e-10, 1.8393e-09, -2.5842e-10, -4.7859e-09, 2.3593e-09, -1.4795e-09, 1.7907e-10, -2.7593e-10,
      -3.666e-10, -6.023e-09, 5.8578e-10, -2.3038e-10, 2.6428e-10, -6.1887e-10, -6.502e-11, 7.8511e-09, -2.1382e-09,
      1.8044e-09, 3.9372e-10, -5.4396e-10, 8.3176e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.12795, -1.5553, -1.1931,
      -0.24156, -0.00059017, -0.9781, 1.2747, 0.0010832, -0.0010248, 0.75089, -0.0015739, 0.00021572, 0.019958,
      -0.00052774, 0.00013282, 0.037449, -0.0003412, 0.0, 0.0, -0.041795, 0.0012094, 0.0, 0.0, 0.085713, -0.0042985,
      0.0, 0.0, -0.030561, 0.00164, 0.0, 0.0, 0.00068767, -0.0001337, 0.0, 0.0, 0.012668, -0.00063225, 0.0, 0.0]
    - [6.011e-08, 1.298e-07, 1.0723e-08, 3.9149e-12, -2.0681e-10, -7.2639e-13, -1.9727e-07, -6.7724e-08, -1.0148e-09,
      -4.6132e-10, 1.2266e-11, 4.876e-12, 2.1494e-08, 3.9815e-09, -1.1244e-09, -1.9283e-10, -2.5163e-11, 1.103e-12,
      -6.7955e-09, 7.4904e-10, -1.2085e-10, 1.745e-11, 7.5537e-13, 0.0, 5.8231e-10, 1.5084e-10, 8.3823e-12, 9.8983e-13,
      0.0, 0.0, 1.8935e-10, 5.9989e-11, -6.7551e-13, 0.0, 0.0, 0.0, -1.452e-11, -3.4221e-13, 0.0, 0.0, 0.0, 0.0,
      -1.5807e-07, -2.2472e-07, -1.0477e-08, -2.5383e-09, -4.0084e-10, -4.6316e-11, 2.3423e-07, 4.31e-08, 2.9319e-08,
      1.8688e-09, -5.5849e-11, -9.3257e-12, -5.4095e-08, -7.2484e-08, 7.9981e-10, 4.4909e-11, -1.449e-11, 0.0, 1.6233e-08,
      -7.4258e-09, -2.2573e-10, -6.6062e-12, 0.0, 0.0, 9.1465e-11, -2.2642e-10, 1.0795e-11, 0.0, 0.0, 0.0, 8.8055e-11,
      8.7355e-11, 0.0, 0.0, 0.0, 0.0, -2.6233e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 7.5072e-08, 1.2104e-07, 1.2881e-08,
      -2.9253e-10, -1.6342e-10, -3.8902e-12, -2.0163e-07, -7.9593e-08, 3.9532e-09, 3.9877e-10, -6.6492e-12, 0.0,
      2.5762e-08, -9.4177e-09, 1.6504e-10, -4.8583e-11, 0.0, 0.0, -4.1775e-09, -2.3557e-09, -6.4667e-11, 0.0, 0.0,
      0.0, 1.2554e-09, -3.0785e-10, 0.0, 0.0, 0.0, 0.0, 3.4351e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -5.262e-08, -9.4744e-08,
      -5.5948e-09, -3.6729e-10, 1.1411e-10, 1.2071e-07, 3.0066e-08, -2.6012e-09, -5.1058e-10, 0.0, -3.0881e-08,
      1.139e-08, -1.0891e-10, 0.0, 0.0, -5.24e-09, 2.1231e-09, 0.0, 0.0, 0.0, -1.026e-09, 0.0, 0.0, 0.0, 0.0, 1.9285e-08,
      -2.6962e-08, -2.0421e-09, -2.8056e-10, 3.1615e-08, 8.507e-09, -3.217e-10, 0.0, -6.868e-09, 2.4042e-09, 0.0,
      0.0, -1.1794e-09, 0.0, 0.0, 0.0, 2.0051e-09, -1.9436e-09, -3.0082e-11, 1.8915e-09, -6.7368e-10, 0.0, 8.6641e-10,
      0.0, 0.0, 2.2788e-09, -1.9028e-09, 1.6931e-09, 2.4601e-10, 3.708e-10, -1.0327e-14, -2.0391e-09, -2.375e-09,
      4.553e-09, 1.4158e-10, -3.6581e-09, 2.8671e-10, -9.7809e-09, 1.6202e-08, -2.1078e-08, 5.6496e-10, 6.4376e-09,
      -6.1578e-10, 9.0921e-09, -6.4404e-09, 7.2255e-09, -1.3397e-09, -5.73e-10, -2.5942e-11, 9.119e-09, -3.1644e-08,
      3.9015e-08, -7.3608e-09, -1.1799e-10, -8.8688e-10, 4.4974e-09, -7.519e-09, 1.1885e-08, -1.8858e-09, 6.915e-11,
      -1.7659e-09, -2.8172e-10, -7.294e-09, 1.0829e-08, 2.5549e-09, -3.4296e-09, 6.5003e-10, -3.083e-09, 5.0391e-09,
      -8.7113e-09, 9.2438e-10, -5.9715e-11, 2.5499e-10, -8.0964e-10, 3.2215e-09, -1.1085e-09, 2.0715e-09, -1.5827e-09,
      5.2863e-10, -5.9551e-09, 1.5874e-10, 5.0953e-10, 1.0714e-10, -1.571e-10, 6.083e-11, 7.8905e-09, -2.8822e-09,
      2.0903e-09, -2.4963e-09, 2.0768e-09, -4.8965e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.025795, 0.38179, 0.18141,
      0.054899, -0.0012449, -0.16659, -1.0573, 0.0030954, 0.00076932, -0.073751, -0.0025865, 1.7585e-07, 0.0030799,
      0.00036749, 0.00014122, 0.010199, 0.00019023, 0.0, 0.0, -0.033544, -0.0011, 0.0, 0.0, 0.16621, 0.005149, 0.0,
      0.0, 0.017516, -0.0012438, 0.0, 0.0, -0.0013972, 8.0915e-05, 0.0, 0.0, -0.0071005, 0.00044254, 0.0, 0.0]
    - [2.6698e-07, -3.8405e-08, 1.7607e-08, 1.1146e-09, -1.6594e-10, 6.2848e-12, 6.5799e-09, -2.0792e-07, 1.6082e-09,
      2.4047e-10, 4.3898e-13, 5.8459e-13, 9.5204e-08, -3.8054e-08, 2.9857e-10, 2.6897e-11, 5.2038e-12, 8.8407e-14,
      1.1345e-08, -5.6855e-09, -7.57e-11, -2.8459e-12, 5.6885e-13, 0.0, 1.6254e-09, 2.2625e-10, -3.7685e-12, -4.6871e-13,
      0.0, 0.0, -3.3554e-12, 6.8529e-11, -3.3455e-13, 0.0, 0.0, 0.0, -1.5774e-11, -4.4609e-13, 0.0, 0.0, 0.0, 0.0,
      -4.7043e-07, 1.0363e-07, -3.4875e-08, -1.7393e-09, 1.3817e-10, 1.2653e-11, -7.8425e-08, 2.9831e-07, -8.0464e-09,
      -6.6151e-10, 6.7871e-12, 2.1881e-12, -1.1948e-07, 2.2268e-08, -5.5124e-10, -6.7856e-11, 4.9571e-12, 0.0, -7.6582e-09,
      -8.5179e-10, 4.7508e-11, 1.4663e-11, 0.0, 0.0, -4.0713e-10, -1.6183e-10, 1.1838e-11, 0.0, 0.0, 0.0, -8.3918e-11,
      1.8547e-11, 0.0, 0.0, 0.0, 0.0, -2.4203e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 2.8312e-07, -4.7594e-08, 1.7087e-08,
      8.7182e-10, -2.0722e-10, -1.006e-11, 1.4147e-08, -2.1517e-07, 2.7013e-09, 5.7611e-10, 1.83e-11, 0.0, 9.2319e-08,
      -4.0686e-08, -6.1998e-10, -1.2688e-10, 0.0, 0.0, 1.1842e-08, -4.6167e-09, -1.463e-10, 0.0, 0.0, 0.0, 1.4713e-09,
      4.2329e-10, 0.0, 0.0, 0.0, 0.0, 2.1404e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.4452e-07, 6.0363e-08, -7.441e-09,
      -2.4878e-10, -2.2614e-11, -7.2278e-08, 6.7477e-08, 3.0129e-09, 3.9411e-10, 0.0, -2.9594e-08, -1.1777e-08,
      5.5691e-10, 0.0, 0.0, 2.4245e-09, -3.4593e-09, 0.0, 0.0, 0.0, 5.6233e-10, 0.0, 0.0, 0.0, 0.0, -2.7699e-09,
      -1.5634e-08, -4.8088e-09, -4.9082e-10, 2.25e-08, 2.6094e-08, 2.8982e-10, 0.0, -1.6036e-08, 3.9621e-09, 0.0,
      0.0, -8.1485e-10, 0.0, 0.0, 0.0, 1.1329e-09, -4.786e-09, -5.9162e-10, 6.3602e-09, -3.3019e-10, 0.0, -2.5223e-09,
      0.0, 0.0, 1.7868e-09, -5.5997e-09, 7.5559e-09, 1.0368e-09, -4.4656e-09, 2.9435e-10, -5.2956e-09, 1.3316e-08,
      -1.8008e-08, 4.5591e-10, 1.2056e-08, -1.5588e-09, -2.4576e-10, -4.583e-09, 7.5185e-09, -1.2529e-09, -1.6102e-08,
      1.8432e-09, 1.1785e-08, -9.2197e-09, 9.8442e-09, -3.0975e-09, 3.3761e-09, -2.117e-10, -7.1629e-08, -1.3851e-08,
      4.4663e-08, 7.3113e-09, -1.3179e-08, 1.8805e-09, -8.7177e-09, 1.6861e-08, -3.2039e-08, -6.6357e-09, 3.7862e-08,
      -2.9891e-09, 1.7976e-08, -6.1926e-10, 2.9656e-09, 8.8175e-09, -8.9248e-09, 9.1793e-10, -1.5607e-08, 4.5918e-09,
      -5.4007e-09, 1.4961e-09, -2.5759e-09, 3.1228e-10, 9.8228e-09, 1.2494e-09, -1.3032e-09, 2.6207e-09, -3.9374e-09,
      5.4672e-10, 6.5449e-09, 6.77e-10, -2.2298e-09, -2.7069e-11, 2.8874e-10, -4.9096e-11, -5.1768e-09, -4.8014e-09,
      6.9686e-09, -4.4678e-09, 3.7903e-09, -7.7994e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.95379, 0.15281, -0.0032667,
      0.0030164, -0.0014468, -1.1753, 0.047567, 0.043283, 0.00022925, 0.72232, -0.013177, 0.00044514, 0.032451,
      -0.00022011, 0.00050745, 0.068455, -0.00029027, 0.0, 0.0, -0.11595, -0.00018215, 0.0, 0.0, 0.21401, 0.0018372,
      0.0, 0.0, 0.055091, 0.0011745, 0.0, 0.0, 0.010647, 1.3318e-07, 0.0, 0.0, -0.016099, -0.00044717, 0.0, 0.0]
    - [1.4292e-07, -5.8441e-08, -7.4574e-09, -9.9893e-10, 1.5961e-11, 1.1597e-11, 7.8232e-08, 6.358e-08, -6.7116e-10,
      -3.6679e-10, -2.2272e-11, -5.8861e-13, -4.2549e-08, 9.3168e-09, 2.4352e-10, 5.7932e-11, -2.3837e-13, 8.4884e-14,
      -6.9203e-09, -5.681e-10, -9.4824e-11, -1.81e-12, -2.7745e-13, 0.0, -2.3316e-10, -1.875e-10, -6.7585e-12, 7.9843e-13,
      0.0, 0.0, 4.396e-11, 3.2168e-11, 1.3219e-14, 0.0, 0.0, 0.0, -1.9614e-12, -7.2534e-13, 0.0, 0.0, 0.0, 0.0,
      -2.8584e-07, 1.2033e-07, 2.1044e-08, 1.8415e-09, -9.7282e-12, -9.166e-12, -2.041e-07, -1.3182e-07, 6.862e-09,
      5.6143e-11, -5.04e-11, -1.1911e-12, 5.1237e-08, -2.1612e-08, 9.1544e-10, 8.4073e-11, -2.3804e-12, 0.0, 7.3993e-09,
      -1.2968e-09, -2.6831e-12, -9.9159e-12, 0.0, 0.0, 1.7006e-10, -1.8926e-10, -6.8547e-12, 0.0, 0.0, 0.0, 2.1701e-11,
      6.3543e-11, 0.0, 0.0, 0.0, 0.0, -7.8333e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 2.1396e-07, -6.0266e-08, -5.6743e-09,
      -7.6401e-10, 4.897e-11, -1.8701e-12, 6.6637e-08, 5.3741e-08, 8.2328e-11, -6.83e-11, -1.2742e-11, 0.0, -3.9237e-08,
      7.7845e-09, 1.0389e-10, 2.0128e-11, 0.0, 0.0, -7.8681e-09, -7.7744e-10, 1.1121e-10, 0.0, 0.0, 0.0, -1.8221e-10,
      -4.5081e-10, 0.0, 0.0, 0.0, 0.0, 1.0778e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.3672e-07, 7.028e-08, 4.2382e-09,
      4.2528e-10, 1.5559e-11, -7.2754e-08, -1.4903e-08, -1.4626e-09, -1.9002e-10, 0.0, -1.2449e-09, 7.5993e-09,
      -5.3762e-10, 0.0, 0.0, -1.3414e-09, 2.8422e-09, 0.0, 0.0, 0.0, -5.701e-10, 0.0, 0.0, 0.0, 0.0, 6.3559e-08,
      2.8125e-09, 1.3113e-09, 3.5449e-10, -1.8268e-08, -8.6713e-09, -1.475e-10, 0.0, 1.0268e-08, 4.5663e-10, 0.0,
      0.0, -1.9045e-09, 0.0, 0.0, 0.0, 7.1978e-09, -1.0308e-09, -3.1175e-11, -1.7268e-09, -6.3413e-10, 0.0, 2.8658e-09,
      0.0, 0.0, 9.3387e-09, -1.7151e-10, -3.08e-09, -6.4463e-10, 2.4842e-09, 7.1022e-11, -1.5462e-08, 2.8943e-10,
      5.9499e-09, 5.4133e-10, -5.0652e-09, 1.3757e-10, -1.0248e-08, 3.3836e-09, -4.2418e-09, 6.8521e-10, 2.4652e-09,
      -1.9593e-10, 1.5621e-08, -3.4384e-09, 7.6058e-10, -7.1362e-10, 7.3165e-10, -7.7267e-11, 5.4912e-08, -4.4425e-09,
      -1.2208e-08, 2.1863e-08, -2.5013e-08, 3.42e-09, 3.8043e-09, 4.2581e-10, -7.3371e-09, -1.0966e-08, 4.0216e-08,
      -4.6846e-09, 5.4255e-08, -6.7264e-09, 6.823e-09, -6.582e-10, -1.5149e-08, 1.5903e-09, -3.3725e-08, 2.4198e-09,
      1.1341e-09, -1.1476e-10, 2.2766e-09, -4.636e-11, -4.6522e-09, 5.2731e-09, -2.7638e-09, 3.1323e-10, -5.4328e-09,
      3.0404e-10, -5.1689e-09, 5.7209e-10, -2.8396e-10, 4.539e-10, -1.3558e-09, 1.2138e-10, 1.9274e-08, -4.4759e-09,
      1.0369e-09, 1.0027e-10, 3.8473e-09, -2.623e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.056262, 0.083505, 0.0019927,
      0.021858, -0.00032127, -0.21886, -0.31599, -0.016116, 0.00043241, -0.21177, 0.0032917, -0.00030008, -0.0086219,
      0.00021924, -0.00013088, -0.018812, 0.0002454, 0.0, 0.0, 0.033393, -0.00045137, 0.0, 0.0, -0.13102, 0.00037899,
      0.0, 0.0, 0.014367, -0.0002618, 0.0, 0.0, -0.011045, 7.6233e-05, 0.0, 0.0, 0.0057091, 0.00014029, 0.0, 0.0]
    - [-4.4406e-07, 1.2284e-07, 1.0818e-08, 1.2662e-09, -2.6417e-11, -4.8706e-12, -6.3152e-08, -1.0453e-07, 6.3377e-10,
      2.6948e-10, 5.9628e-12, 8.1279e-14, 5.4167e-08, -1.1274e-08, -1.0844e-11, -6.007e-11, -1.3949e-12, -2.5507e-14,
      5.7021e-09, 1.626e-10, 9.9057e-11, 3.1056e-12, 1.512e-13, 0.0, 1.0136e-10, 1.8823e-10, 4.1596e-12, -7.0072e-13,
      0.0, 0.0, -5.2794e-11, -2.9753e-11, -3.9198e-15, 0.0, 0.0, 0.0, 6.8194e-13, 7.412e-13, 0.0, 0.0, 0.0, 0.0,
      8.0288e-07, -2.2409e-07, -2.3989e-08, -2.028e-09, 3.4685e-12, 3.1128e-12, 1.4817e-07, 1.8228e-07, -5.386e-09,
      -7.3514e-11, 4.7278e-11, 6.1175e-13, -7.127e-08, 1.7897e-08, -5.7584e-10, -5.8578e-11, 1.9806e-12, 0.0, -6.7382e-09,
      1.0758e-10, 5.8938e-12, 8.8176e-12, 0.0, 0.0, -2.2334e-10, 4.7766e-11, 3.3595e-12, 0.0, 0.0, 0.0, -5.0253e-11,
      -5.826e-11, 0.0, 0.0, 0.0, 0.0, 3.7049e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -4.5533e-07, 1.2526e-07, 9.6002e-09,
      1.1162e-09, -4.1529e-11, 8.2474e-13, -6.3893e-08, -9.9006e-08, 8.1843e-11, 5.22e-11, 9.2894e-12, 0.0, 5.1863e-08,
      -1.0577e-08, -7.3362e-11, -2.3362e-11, 0.0, 0.0, 6.8099e-09, 4.9936e-10, -9.4482e-11, 0.0, 0.0, 0.0, 6.2106e-11,
      4.9456e-10, 0.0, 0.0, 0.0, 0.0, -1.0975e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.2721e-07, -4.9907e-08, -5.3176e-09,
      -4.4676e-10, 1.8338e-11, 5.5598e-08, 2.1954e-08, 1.1205e-09, 1.8072e-10, 0.0, -3.1946e-09, -7.7771e-09, 4.4926e-10,
      0.0, 0.0, 1.4417e-09, -2.7892e-09, 0.0, 0.0, 0.0, 6.1804e-10, 0.0, 0.0, 0.0, 0.0, 1.0817e-08, -1.0654e-08,
      -1.544e-09, -3.7703e-10, 1.0082e-08, 1.3559e-08, 9.7094e-11, 0.0, -1.0792e-08, -2.0346e-10, 0.0, 0.0, 1.721e-09,
      0.0, 0.0, 0.0, 5.9714e-10, -8.1815e-10, 9.8897e-11, 8.2861e-10, 9.5557e-10, 0.0, -2.7277e-09, 0.0, 0.0, 1.7294e-09,
      -1.9232e-09, 2.2804e-09, 9.0671e-10, -2.7763e-09, 6.1715e-12, -3.2657e-09, 4.3605e-09, -5.9316e-09, -5.3257e-10,
      6.2165e-09, -4.5569e-10, 1.5159e-09, -4.3949e-09, 7.234e-09, -1.5851e-09, -4.3142e-09, 5.9044e-10, -5.7989e-09,
      4.7857e-10, 1.0404e-09, 2.5799e-10, -9.6124e-10, 1.493e-10, 2.1961e-07, -8.2085e-09, -4.729e-08, -5.0007e-09,
      1.6092e-08, -2.9683e-09, -6.4867e-08, 6.6863e-09, 5.5499e-09, 6.0763e-09, -1.883e-08, 2.2523e-09, -4.0289e-08,
      3.5219e-09, 1.2653e-09, 5.6772e-10, 9.5901e-09, -8.7333e-10, 1.0564e-08, 1.3342e-10, -1.7966e-09, 5.6618e-10,
      -2.1983e-09, 5.95e-11, 1.887e-09, -3.494e-09, 3.9306e-09, 1.5328e-10, 2.633e-09, -9.47e-11, 1.12e-08, -1.6802e-09,
      1.6397e-09, -5.8099e-10, 1.0831e-09, -1.1702e-10, -1.1836e-08, 3.2613e-09, -3.2518e-09, -6.0535e-10, -1.8855e-09,
      1.1565e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.039497, -0.041809, -0.0016321, -0.021532, -0.00010961, 0.23105,
      0.26149, 0.019295, -0.00032247, 0.15763, -0.0040013, 0.00032177, 0.0072419, -0.00020029, 0.00013636, 0.018009,
      -0.00022138, 0.0, 0.0, -0.040499, 0.00030697, 0.0, 0.0, 0.25651, 0.00047414, 0.0, 0.0, -0.029634, 0.00022151,
      0.0, 0.0, 0.0062031, -6.3815e-05, 0.0, 0.0, -0.0022965, -0.00014755, 0.0, 0.0]
    - [1.6337e-06, -1.887e-07, 5.0998e-09, 1.0478e-09, -1.1091e-11, -2.776e-12, -7.492e-08, -1.2248e-08, 2.5725e-10,
      6.1903e-12, -2.0062e-11, -1.2216e-13, 2.5249e-10, 2.3603e-09, 8.6123e-11, -1.8381e-11, -2.4206e-12, 4.4081e-14,
      -2.3929e-09, 4.9139e-10, 3.7685e-11, 1.0668e-12, -6.713e-14, 0.0, -4.783e-10, -3.6211e-12, 1.8711e-13, -6.4596e-14,
      0.0, 0.0, 1.2668e-13, -1.7772e-11, 4.3755e-14, 0.0, 0.0, 0.0, 2.6433e-12, -2.6948e-14, 0.0, 0.0, 0.0, 0.0,
      -2.8269e-06, 3.1702e-07, -6.6237e-09, -1.3824e-09, 2.6929e-12, 3.269e-12, 1.1875e-07, 1.3543e-08, 3.5097e-10,
      9.7597e-11, 7.8389e-12, -7.4195e-13, -1.1425e-08, -1.9459e-09, 8.102e-11, 2.0894e-11, -1.1344e-13, 0.0, -5.776e-10,
      -1.5777e-10, -5.693e-12, -1.1703e-12, 0.0, 0.0, -1.2718e-10, -6.6907e-12, -2.6944e-12, 0.0, 0.0, 0.0, -2.9158e-11,
      -1.0592e-11, 0.0, 0.0, 0.0, 0.0, 2.6523e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 1.8745e-06, -2.0744e-07, 5.1601e-09,
      1.0432e-09, -4.3442e-12, 2.9579e-13, -8.8826e-08, -1.2673e-08, 7.1248e-11, -7.2158e-11, -6.5016e-12, 0.0,
      4.4198e-10, 2.2956e-09, 6.426e-11, 2.7661e-12, 0.0, 0.0, -2.5547e-09, 4.8189e-10, 5.4557e-12, 0.0, 0.0, 0.0,
      -4.7625e-10, 6.0566e-11, 0.0, 0.0, 0.0, 0.0, -1.2155e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -8.255e-07, 8.3929e-08,
      -1.7577e-09, -2.6898e-10, 3.6667e-11, 3.2049e-08, 1.027e-09, -2.7748e-10, 6.5154e-15, 0.0, -1.4953e-09, -6.7003e-10,
      4.1699e-11, 0.0, 0.0, -1.1114e-10, -2.4068e-10, 0.0, 0.0, 0.0, 4.3446e-11, 0.0, 0.0, 0.0, 0.0, 9.2142e-08,
      1.2167e-10, -3.1073e-10, -2.1158e-10, -7.1537e-09, 2.2688e-09, -5.0024e-11, 0.0, -3.0125e-10, -7.306e-10,
      0.0, 0.0, 6.6323e-11, 0.0, 0.0, 0.0, 1.4474e-08, -2.2878e-09, 1.0903e-10, -2.5078e-09, 5.5884e-10, 0.0, 8.1205e-11,
      0.0, 0.0, 1.8719e-08, -1.6892e-09, -2.9387e-09, 3.5393e-10, 1.9155e-10, -1.9061e-11, -3.7383e-08, 4.2214e-09,
      7.2708e-09, -5.7206e-10, -1.1323e-09, 2.998e-12, -1.7034e-09, -4.3731e-10, -4.7856e-09, -3.6109e-10, 3.0482e-09,
      -1.1613e-10, 1.114e-08, -1.839e-09, 1.0296e-10, 3.4673e-10, -1.8243e-09, 2.8413e-10, 4.1773e-07, -3.9868e-08,
      -6.0254e-08, 1.0351e-08, -1.0179e-09, -8.0627e-10, 1.2484e-08, -2.0034e-09, 2.1318e-10, -1.1945e-09, 3.0933e-09,
      -4.6146e-10, -4.6057e-08, 2.1121e-09, 1.9118e-08, -3.5144e-09, -2.7851e-10, 7.4051e-11, -2.8832e-08, 3.1164e-09,
      -7.4719e-10, 4.1831e-10, 5.6583e-10, -1.1141e-10, -5.7971e-09, 4.5255e-09, 9.8303e-10, 4.5617e-10, -1.0854e-09,
      -1.9795e-11, -7.0571e-09, 1.3047e-09, -1.5691e-09, 2.4439e-10, -5.7988e-11, 2.9244e-11, 3.079e-08, -6.1962e-09,
      -1.0224e-09, -3.5565e-10, 3.8571e-10, 9.3007e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.15441, -0.013565, -0.00015508,
      -0.0057338, -2.7542e-05, 0.22825, 0.027356, -0.0013925, -3.594e-05, -0.067344, 0.0014723, -4.0623e-05, -0.0056532,
      1.4264e-05, -9.6508e-05, -0.009726, 3.8126e-05, 0.0, 0.0, 0.0087396, -4.5284e-06, 0.0, 0.0, 0.17924, 0.00032743,
      0.0, 0.0, -0.054906, -0.0001992, 0.0, 0.0, -0.0082166, 1.7362e-06, 0.0, 0.0, 0.012809, 3.9693e-05, 0.0, 0.0]
    - [6.3508e-07, -5.6983e-08, -4.0761e-10, 6.6265e-11, 3.0301e-12, -5.0967e-12, -6.5604e-08, 8.7052e-09, 4.8575e-14,
      1.1285e-10, 5.4356e-12, 2.8706e-13, 9.2543e-10, -1.1816e-10, -1.3887e-10, -6.607e-12, 1.787e-12, -1.2989e-13,
      5.2811e-10, -1.8006e-10, 3.3238e-11, -7.8109e-13, 2.4101e-13, 0.0, 1.5362e-10, -9.8233e-11, 3.4909e-12, -1.7273e-13,
      0.0, 0.0, 3.5664e-11, -9.8936e-12, -6.5093e-14, 0.0, 0.0, 0.0, 2.2685e-12, 7.1226e-14, 0.0, 0.0, 0.0, 0.0,
      -9.8048e-07, 6.4501e-08, -6.1062e-10, -2.5302e-10, -1.3238e-11, 8.3212e-12, 1.2812e-07, 5.3854e-09, -1.8284e-09,
      4.9452e-11, 1.1663e-12, 6.83e-13, -1.1904e-08, 6.7999e-09, -3.0216e-10, -1.0878e-11, -1.5279e-15, 0.0, -2.2735e-09,
      1.6162e-09, 5.861e-12, 3.0708e-13, 0.0, 0.0, -3.596e-10, 1.765e-10, 4.9323e-12, 0.0, 0.0, 0.0, 1.4e-12, 7.106e-13,
      0.0, 0.0, 0.0, 0.0, 2.2536e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 7.191e-07, -6.5479e-08, -1.3624e-09, 2.4323e-11,
      -1.9527e-11, 1.1328e-12, -6.876e-08, 1.4058e-08, -2.0454e-10, 4.1266e-11, 6.2207e-12, 0.0, -6.3697e-10, 1.1946e-09,
      -1.8894e-10, 2.5717e-12, 0.0, 0.0, 6.4054e-11, 3.9802e-11, -5.2445e-11, 0.0, 0.0, 0.0, 7.203e-11, -2.0235e-11,
      0.0, 0.0, 0.0, 0.0, 9.3333e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -4.0138e-07, 2.5793e-08, 1.9921e-10, -7.3814e-11,
      -8.4658e-12, 5.2446e-08, -4.8557e-09, 5.433e-10, 9.8689e-12, 0.0, 3.1329e-10, -7.6323e-10, 1.3016e-10, 0.0,
      0.0, -3.8756e-11, -2.4627e-10, 0.0, 0.0, 0.0, -1.3274e-11, 0.0, 0.0, 0.0, 0.0, 3.2823e-08, 1.5257e-09, -6.6961e-10,
      -6.3439e-11, -1.5876e-09, -1.6282e-09, 2.0704e-10, 0.0, 1.5254e-10, -1.6342e-10, 0.0, 0.0, 1.6669e-11, 0.0,
      0.0, 0.0, 7.3763e-09, -5.6493e-10, -2.5918e-10, -2.2563e-09, 1.6354e-10, 0.0, 2.6328e-10, 0.0, 0.0, 1.4041e-08,
      -6.7305e-10, -3.2731e-09, 1.8657e-10, 5.0375e-10, -6.3308e-11, -4.0718e-08, 2.6141e-09, 1.057e-08, -1.0586e-09,
      -1.8061e-09, 2.5632e-10, 3.1824e-08, -3.2368e-09, -9.8962e-09, 1.7728e-09, 2.5022e-09, -4.3458e-10, 3.3389e-08,
      -1.1335e-09, -7.2896e-09, 5.975e-10, 4.2151e-11, 7.6708e-11, -3.9562e-07, 2.8106e-08, 7.1617e-08, -1.6392e-08,
      6.2791e-09, 1.0703e-10, 8.0211e-08, -1.1552e-08, 3.8056e-09, 1.6201e-09, -1.2454e-08, 1.31e-09, -2.224e-08,
      2.0909e-09, 2.2904e-09, 4.732e-10, 2.0824e-09, -3.9906e-10, -9.0783e-10, 8.9183e-10, -1.4818e-09, 1.1783e-10,
      1.3714e-10, -3.1417e-11, -6.3921e-09, 7.2866e-10, 9.616e-10, -1.9748e-10, 1.1739e-09, -1.3657e-10, 2.2822e-09,
      -3.4445e-10, 3.395e-10, -1.1529e-10, 2.0791e-10, -2.1977e-11, 5.4936e-09, -7.7661e-10, -1.3729e-09, 2.3094e-10,
      -7.8837e-10, 1.1238e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.057781, -0.059157, -0.018913, -0.010616, 0.00041836,
      -0.031016, 0.10675, -0.00042596, -0.00014747, 0.063459, 0.00070479, -2.8823e-05, 0.00084667, -3.3863e-05,
      -2.254e-05, -0.00028933, -2.5291e-05, 0.0, 0.0, 0.0094018, 0.00017735, 0.0, 0.0, -0.12222, -0.0011702, 0.0,
      0.0, 0.015515, 0.00016081, 0.0, 0.0, -0.00074122, -5.4461e-06, 0.0, 0.0, 0.00062913, -3.5126e-05, 0.0, 0.0]
    - [4.8599e-07, -9.1397e-08, -2.5219e-09, 6.3412e-10, 6.5636e-11, -1.6019e-12, 5.4763e-08, 5.1919e-08, -3.0028e-09,
      -1.8219e-10, -2.7274e-11, 5.405e-13, -3.3306e-08, 2.2079e-08, -3.5993e-10, -1.3707e-11, 1.701e-12, -1.1889e-13,
      -4.6928e-09, 4.3203e-09, -1.2811e-11, -1.063e-11, -8.6562e-14, 0.0, -1.0132e-09, 4.7043e-11, -1.6041e-12,
      1.5801e-13, 0.0, 0.0, 4.9529e-12, -1.4613e-11, 2.5709e-13, 0.0, 0.0, 0.0, 6.0559e-12, -7.0126e-13, 0.0, 0.0,
      0.0, 0.0, -9.0145e-07, 2.0921e-07, 9.4859e-09, -6.3267e-11, -2.1101e-11, 9.0526e-12, -1.3863e-07, -7.8818e-08,
      5.3713e-09, 4.4505e-10, -3.3082e-11, -2.9578e-12, 6.8685e-08, -1.8148e-08, 7.03e-10, 8.6738e-11, -1.1644e-12,
      0.0, 4.677e-09, -2.6023e-09, 1.9204e-11, -9.1477e-12, 0.0, 0.0, 1.5907e-09, -1.8795e-10, -9.8995e-12, 0.0,
      0.0, 0.0, 8.7066e-11, -1.8891e-12, 0.0, 0.0, 0.0, 0.0, 6.7441e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 5.8779e-07, -1.0023e-07,
      -1.3628e-09, 8.0209e-10, 6.4494e-11, 8.7825e-12, 5.4422e-08, 5.1033e-08, -2.4341e-09, -3.251e-10, -4.467e-12,
      0.0, -3.3409e-08, 2.1134e-08, 3.3357e-10, 6.1571e-11, 0.0, 0.0, -3.3727e-09, 3.147e-09, 1.4725e-10, 0.0, 0.0,
      0.0, -7.7717e-10, -2.9197e-10, 0.0, 0.0, 0.0, 0.0, 4.729e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -2.9216e-07, 7.1757e-08,
      1.9121e-09, 6.7849e-11, 5.0158e-11, -5.7745e-08, -1.2857e-08, -1.6296e-09, -2.575e-10, 0.0, 2.095e-08, 4.3676e-09,
      -4.5102e-10, 0.0, 0.0, -1.7751e-09, 1.1355e-09, 0.0, 0.0, 0.0, 8.7477e-11, 0.0, 0.0, 0.0, 0.0, 6.8332e-08,
      -3.6051e-09, 1.6568e-09, 3.3024e-11, 4.4784e-09, -6.1548e-09, -9.2333e-11, 0.0, -6.0671e-09, -6.9105e-10,
      0.0, 0.0, 1.4702e-09, 0.0, 0.0, 0.0, 5.8103e-09, -2.4938e-09, 3.7084e-10, 2.8707e-09, -2.4346e-10, 0.0, -4.2664e-09,
      0.0, 0.0, 2.7534e-09, -2.391e-09, 3.9823e-09, -4.9564e-10, -2.896e-09, 4.6595e-10, 7.1239e-09, 6.7224e-09,
      -1.2296e-08, 8.1903e-10, 5.9765e-09, -9.1509e-10, -2.6092e-08, -5.8847e-09, 1.1798e-08, -9.8592e-10, 3.2205e-10,
      5.0498e-10, -1.6093e-08, -1.412e-10, 5.4669e-09, 8.867e-10, -4.6812e-09, 5.724e-10, 1.1408e-08, 1.5714e-08,
      -3.8069e-08, -7.7845e-09, 2.4948e-08, -3.3678e-09, 4.2831e-07, -3.98e-08, -1.8221e-08, 9.1551e-09, -5.2142e-08,
      3.5352e-09, -1.3981e-07, 1.3483e-08, 8.3823e-09, -4.619e-09, 1.8718e-08, -2.1141e-09, 3.6605e-09, 6.9553e-10,
      -2.2199e-09, -6.1302e-10, 2.7695e-09, -2.9287e-10, -5.0613e-08, 6.8044e-09, -8.642e-10, -1.2708e-10, 6.186e-09,
      -6.3012e-10, -9.2848e-09, 6.8741e-10, -8.3391e-11, 1.5185e-10, 4.5427e-11, 4.9563e-11, 3.9749e-08, -5.9378e-09,
      2.0901e-09, 7.9995e-10, -6.3041e-09, 8.8285e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.44809, 0.028467, 0.051708,
      0.019113, 0.00054018, 0.53439, -0.017965, -0.032605, 0.00013519, -0.35536, 0.0090523, -0.00046813, -0.015667,
      0.00013423, -0.00022974, -0.031541, 0.00017217, 0.0, 0.0, 0.047112, 0.00018084, 0.0, 0.0, 0.014147, -0.0010686,
      0.0, 0.0, -0.046729, -0.00094348, 0.0, 0.0, -0.0049041, 8.6536e-09, 0.0, 0.0, 0.0091514, 0.00032682, 0.0,
      0.0]
    - [5.033e-07, -2.9693e-08, 3.0539e-09, -2.813e-10, -8.1798e-11, 1.2126e-12, -5.2211e-08, -4.8748e-08, 3.033e-09,
      2.6842e-10, 1.5712e-11, 7.6325e-13, 2.3369e-08, -1.8902e-08, 1.2014e-10, 1.7256e-11, -2.3214e-12, 1.3242e-13,
      1.1834e-10, -3.7389e-09, 3.0091e-12, 6.7737e-12, 2.0907e-13, 0.0, 4.9779e-10, -1.7108e-10, 2.9588e-12, -8.0597e-14,
      0.0, 0.0, 7.9582e-11, 2.0133e-11, -3.271e-13, 0.0, 0.0, 0.0, -2.9878e-12, 1.318e-13, 0.0, 0.0, 0.0, 0.0, -9.4279e-07,
      4.8221e-09, -7.4787e-09, -4.0962e-10, -1.0856e-11, 8.3803e-14, 9.7605e-08, 6.2549e-08, -3.6879e-09, -2.8966e-10,
      7.732e-12, 3.2168e-12, -7.2663e-08, 1.4126e-08, -7.2589e-10, -4.9741e-11, 4.2136e-13, 0.0, -5.2071e-09, 2.6114e-09,
      -2.7253e-11, 7.3561e-12, 0.0, 0.0, -1.8726e-09, 2.2286e-10, 1.1657e-11, 0.0, 0.0, 0.0, -1.1895e-10, 2.504e-11,
      0.0, 0.0, 0.0, 0.0, -6.1294e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 6.4122e-07, -5.1558e-08, 1.6967e-09, -4.43e-10,
      -8.4902e-11, -6.6633e-12, -4.7936e-08, -4.3387e-08, 2.4622e-09, 3.808e-10, -4.5302e-12, 0.0, 1.9265e-08, -1.6786e-08,
      -4.4993e-10, -5.714e-11, 0.0, 0.0, -2.4903e-09, -2.721e-09, -1.4109e-10, 0.0, 0.0, 0.0, 2.636e-10, 9.9273e-11,
      0.0, 0.0, 0.0, 0.0, 5.7604e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -3.0387e-07, -4.6483e-10, -1.6643e-09, -2.4246e-10,
      -3.7912e-11, 1.7166e-08, 2.2931e-08, 1.6107e-09, 2.0075e-10, 0.0, -2.7067e-08, -2.541e-09, 3.9715e-10, 0.0,
      0.0, 7.005e-10, -8.4771e-10, 0.0, 0.0, 0.0, -2.5126e-10, 0.0, 0.0, 0.0, 0.0, 1.0164e-07, -1.2503e-08, -2.1641e-09,
      -1.2166e-10, 2.8528e-09, 6.5591e-09, 1.6743e-10, 0.0, 1.1446e-09, 1.4573e-09, 0.0, 0.0, -2.5247e-09, 0.0,
      0.0, 0.0, 8.8238e-09, -1.3301e-09, -5.0588e-10, -6.2515e-10, -2.323e-10, 0.0, 3.1009e-09, 0.0, 0.0, 5.7594e-09,
      3.7144e-10, -1.7098e-09, 3.4933e-10, 2.0597e-09, -2.7854e-10, 7.3181e-09, -6.6388e-09, 7.3252e-09, -8.0426e-11,
      -5.5859e-09, 6.8402e-10, -4.6937e-08, 1.6758e-08, -1.2201e-08, 4.7325e-11, 2.1472e-09, -6.4653e-10, -6.5453e-09,
      4.4409e-10, 2.4417e-10, -1.279e-09, 4.266e-09, -4.5103e-10, 1.349e-07, -6.6642e-08, 4.7902e-08, 2.2085e-08,
      -2.6539e-08, 4.6853e-09, 4.0903e-07, -4.5506e-08, -1.6866e-08, -1.4389e-08, 3.0244e-08, -2.3296e-09, -8.7995e-08,
      6.8233e-09, 1.6043e-08, 2.3884e-09, -1.3887e-08, 1.6276e-09, -4.401e-08, 4.461e-09, -4.4586e-10, 1.0094e-09,
      -6.7143e-10, 1.2232e-10, -2.6372e-08, 8.2899e-09, -3.4536e-09, 1.527e-09, -4.2862e-09, 2.8937e-10, -2.5319e-09,
      2.6861e-09, -4.8246e-09, 5.2494e-10, -5.4643e-10, 6.8135e-11, 3.7625e-08, -8.7301e-09, 5.1373e-09, -2.1803e-09,
      4.7375e-09, -6.5445e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.43385, -0.039619, -0.038592, -0.013881, -0.00058913,
      -0.63982, -0.028735, 0.025193, 8.6433e-05, 0.39339, -0.0058195, 0.00012697, 0.014708, -3.8774e-05, 0.00019709,
      0.030532, -3.0938e-05, 0.0, 0.0, -0.048582, -0.00029268, 0.0, 0.0, 0.098987, 0.0005643, 0.0, 0.0, 0.020611,
      0.00085392, 0.0, 0.0, -0.0041861, 3.5597e-05, 0.0, 0.0, 0.00088254, -0.00027125, 0.0, 0.0]
    - [-1.3514e-06, 1.0973e-07, -2.305e-09, -9.4056e-10, -1.9653e-11, 7.4488e-12, 5.7815e-08, 4.2521e-08, 3.9004e-10,
      -4.9469e-11, 1.1952e-11, 1.6799e-13, -9.8967e-09, -5.6951e-10, 1.4251e-10, -2.0787e-11, -5.3979e-13, -1.1662e-13,
      1.1929e-09, -2.2709e-10, 3.8468e-11, 1.5074e-12, -1.9514e-13, 0.0, 2.0859e-10, -3.067e-11, 5.7992e-13, 9.1272e-14,
      0.0, 0.0, -9.9393e-12, -3.0977e-12, -1.7922e-14, 0.0, 0.0, 0.0, -2.1622e-12, 7.8002e-13, 0.0, 0.0, 0.0, 0.0,
      2.5714e-06, -2.1515e-07, 3.0037e-09, 1.2952e-09, 5.7344e-11, -5.1778e-12, -1.1705e-07, -5.5408e-08, -1.7934e-11,
      -2.2368e-10, -7.3533e-12, -1.4771e-13, 1.8682e-08, 2.026e-09, 3.6281e-10, -3.0021e-12, -3.323e-13, 0.0, 7.69e-10,
      2.9893e-11, 2.2751e-11, -1.5692e-12, 0.0, 0.0, 1.2565e-10, -8.8642e-11, -1.8688e-12, 0.0, 0.0, 0.0, 2.4584e-11,
      2.1605e-12, 0.0, 0.0, 0.0, 0.0, -4.2833e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -1.6316e-06, 1.292e-07, -1.4633e-09,
      -8.6834e-10, -9.5131e-12, -3.6352e-12, 7.2601e-08, 3.8934e-08, 4.4247e-10, -1.7104e-11, -3.8137e-12, 0.0,
      -7.9292e-09, -1.2414e-09, 1.0608e-10, 2.4849e-11, 0.0, 0.0, 1.3426e-09, -3.9914e-10, -8.8439e-12, 0.0, 0.0,
      0.0, 2.2837e-10, 3.5531e-11, 0.0, 0.0, 0.0, 0.0, -2.2673e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 9.0665e-07, -7.1713e-08,
      5.7417e-10, 2.6214e-10, -9.6041e-12, -4.2155e-08, -1.1199e-08, -1.193e-10, 4.1714e-11, 0.0, 1.8161e-09, 1.8202e-09,
      -1.9317e-10, 0.0, 0.0, -1.5391e-10, 7.7769e-10, 0.0, 0.0, 0.0, -1.5425e-10, 0.0, 0.0, 0.0, 0.0, -2.9172e-07,
      2.4553e-08, 1.0879e-09, 1.7562e-10, 2.0515e-08, -8.101e-09, -2.5941e-10, 0.0, 4.6995e-09, -6.1848e-11, 0.0,
      0.0, -1.5466e-10, 0.0, 0.0, 0.0, -3.6588e-08, 6.8558e-09, 3.0089e-10, 5.5809e-09, -1.3163e-09, 0.0, 1.338e-09,
      0.0, 0.0, -5.8131e-08, 7.9729e-09, 7.1394e-09, -1.1049e-09, 1.1179e-09, -2.029e-10, 1.2325e-07, -1.814e-08,
      -1.7341e-08, 2.0506e-09, -1.6123e-09, 5.0772e-10, -2.8107e-09, 4.1475e-09, 8.6567e-09, -1.0228e-09, -2.0315e-09,
      6.5425e-11, -1.2856e-07, 1.6164e-08, 9.9135e-09, -7.2486e-11, 3.0785e-09, -7.0415e-10, 1.7802e-07, -4.1944e-08,
      1.0897e-08, -3.6598e-09, -4.4945e-09, -2.0571e-11, 1.0235e-07, -1.2021e-09, -2.0919e-08, -3.6369e-10, 4.2559e-09,
      5.1094e-10, -3.9397e-08, 2.9784e-10, -4.2564e-09, 6.5556e-10, -2.2111e-09, 3.8083e-10, 4.2172e-08, -2.4454e-09,
      -2.7506e-09, -1.9377e-10, -1.0102e-09, 2.1142e-10, 2.9158e-08, -9.5384e-09, -2.0305e-09, 2.2109e-10, 1.7498e-10,
      1.4844e-10, 1.7537e-08, -1.8214e-09, 1.1793e-09, -2.8043e-10, -3.7344e-10, -1.8532e-12, -6.0329e-08, 9.7129e-09,
      3.2545e-09, 3.7817e-10, 9.0341e-10, -3.1587e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.11012, 0.0049907, -0.0085921,
      -0.0049601, 7.1092e-06, 0.21028, -0.020578, -0.002593, -3.7216e-05, -0.09904, -0.0005521, 9.8888e-05, -0.0012325,
      -1.7893e-06, 5.0089e-06, -0.0032604, -4.6544e-06, 0.0, 0.0, 0.0062425, -5.243e-05, 0.0, 0.0, -0.070042, 0.00055139,
      0.0, 0.0, -0.0012824, -3.997e-05, 0.0, 0.0, 0.019319, -1.4157e-05, 0.0, 0.0, -0.013296, 8.0901e-06, 0.0, 0.0]
    - [-2.0364e-07, 8.3444e-08, 9.7079e-09, 6.9354e-10, -7.0014e-11, -7.4389e-12, -9.0632e-08, -8.3092e-08, 1.1999e-09,
      -1.1748e-11, 8.0848e-12, -4.2931e-13, 4.1481e-08, -1.2072e-08, 3.1455e-10, -1.8355e-11, -6.8093e-12, 3.7562e-13,
      2.1142e-09, -1.4701e-09, 4.7582e-11, 1.7078e-11, -3.832e-13, 0.0, -7.8351e-11, 1.5513e-10, 1.4572e-13, -5.4189e-14,
      0.0, 0.0, -1.1554e-10, -1.7219e-11, 3.5567e-14, 0.0, 0.0, 0.0, -1.7641e-12, 1.0816e-12, 0.0, 0.0, 0.0, 0.0,
      3.7738e-07, -1.5784e-07, -1.8755e-08, -1.3132e-09, 7.0858e-11, -1.1012e-11, 1.7591e-07, 1.2197e-07, -1.6362e-09,
      -5.5694e-11, 4.0887e-11, -1.2746e-13, -6.4323e-08, 6.5665e-09, -4.4532e-10, -6.0198e-11, 5.1191e-13, 0.0,
      -1.148e-09, 3.3967e-10, -6.0423e-11, 7.6897e-12, 0.0, 0.0, -5.3033e-10, 3.4663e-11, -1.4592e-12, 0.0, 0.0,
      0.0, -5.975e-11, -4.0248e-11, 0.0, 0.0, 0.0, 0.0, 5.1136e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -2.5603e-07, 1.0635e-07,
      1.0062e-08, 6.1716e-10, -6.5083e-11, -1.1112e-12, -1.1707e-07, -8.6573e-08, 8.6114e-10, 1.0384e-10, 7.7657e-12,
      0.0, 4.5778e-08, -1.3791e-08, -8.5946e-12, -4.5204e-11, 0.0, 0.0, 2.7833e-09, -9.3399e-10, -7.3439e-11, 0.0,
      0.0, 0.0, -1.6876e-10, 4.7784e-10, 0.0, 0.0, 0.0, 0.0, -1.6631e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.3577e-07, -5.1659e-08,
      -4.0191e-09, -4.5971e-11, 1.1018e-11, 6.13e-08, 1.5314e-08, 4.2487e-10, 8.5148e-11, 0.0, -1.1124e-08, -4.5026e-09,
      4.2441e-10, 0.0, 0.0, 1.9487e-09, -1.5137e-09, 0.0, 0.0, 0.0, 3.0737e-10, 0.0, 0.0, 0.0, 0.0, -4.504e-08,
      1.1224e-08, -1.3612e-09, -2.7434e-10, -8.1399e-09, 8.5457e-09, 4.9253e-11, 0.0, 2.0799e-09, -7.9756e-10, 0.0,
      0.0, 4.3375e-10, 0.0, 0.0, 0.0, -5.2757e-09, 3.2469e-09, 4.6015e-11, -2.716e-09, 2.6461e-10, 0.0, 2.0352e-09,
      0.0, 0.0, -7.3032e-09, 2.7384e-09, -1.7306e-09, 4.7027e-10, 1.021e-09, -3.4345e-10, 1.1709e-08, -4.5414e-09,
      2.2366e-09, -2.9257e-10, -1.4637e-09, 4.0458e-10, 1.4613e-08, -2.166e-09, 1.4071e-09, -3.9914e-10, -1.3671e-09,
      6.7809e-11, -2.1726e-08, -2.11e-09, 8.9079e-09, -1.2421e-09, 2.6736e-10, -9.9306e-11, -1.52e-07, 1.5279e-07,
      -1.9665e-07, 3.0276e-08, -8.1866e-09, -6.2423e-10, 1.4309e-07, -1.9594e-08, -4.9108e-09, -1.5199e-08, 4.5139e-08,
      -3.7536e-09, -3.4218e-08, -1.2011e-08, 2.662e-08, 1.8749e-09, -1.0636e-08, 1.6016e-09, -1.1891e-08, 1.4998e-09,
      -2.5202e-10, 1.218e-09, -3.6403e-09, 2.8669e-10, 3.0563e-08, -8.2076e-09, 4.8736e-09, 1.5749e-09, -4.9752e-09,
      5.1064e-10, 1.2061e-09, -1.2045e-09, 2.1472e-09, -2.8373e-10, 4.243e-10, -7.8676e-11, -1.352e-08, 7.0046e-09,
      -7.3091e-09, -1.577e-09, 4.6167e-09, -5.5569e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.17761, 0.015697, -0.019794,
      -0.020268, -0.00065745, -0.14649, -0.0087493, 0.027698, -0.00027852, 0.12446, -0.0071075, 0.00055781, 0.0074961,
      -0.00013786, 0.00014665, 0.017391, -0.00021036, 0.0, 0.0, -0.036688, -4.7228e-05, 0.0, 0.0, 0.16546, 0.0021371,
      0.0, 0.0, -0.01169, 0.00018654, 0.0, 0.0, 0.011627, -5.2474e-05, 0.0, 0.0, -0.0082139, -0.0001215, 0.0, 0.0]
    - [-8.1315e-07, 9.3516e-08, 2.7996e-09, -2.1902e-10, 2.7638e-12, 3.8443e-12, -6.715e-08, -3.5048e-09, 7.2983e-10,
      -3.3502e-11, 1.2469e-11, -9.9802e-13, 2.6841e-08, -8.4213e-09, 1.1464e-10, -1.5432e-11, 2.0513e-12, -5.3276e-14,
      5.076e-09, -1.6219e-09, -1.8384e-11, 2.4361e-13, 5.0881e-14, 0.0, 7.1915e-10, 1.3189e-10, -2.3697e-12, -3.8904e-14,
      0.0, 0.0, -8.3673e-11, 8.9088e-12, 2.4624e-14, 0.0, 0.0, 0.0, -6.2886e-12, 4.058e-13, 0.0, 0.0, 0.0, 0.0,
      1.4233e-06, -1.514e-07, -5.1998e-09, 4.758e-10, 4.2034e-11, -7.5446e-12, 1.4912e-07, -6.5768e-09, -2.4658e-09,
      -3.226e-10, 1.9949e-11, -9.4054e-14, -2.9143e-08, 7.5646e-09, 2.5656e-10, -3.1235e-11, 5.4424e-13, 0.0, -4.4187e-10,
      6.5183e-10, 4.083e-11, 1.2385e-12, 0.0, 0.0, -1.598e-11, -6.4378e-11, 5.2407e-14, 0.0, 0.0, 0.0, 2.6595e-11,
      -1.5142e-11, 0.0, 0.0, 0.0, 0.0, -6.2215e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0019e-06, 1.1341e-07, 3.1701e-09,
      -1.9727e-10, 4.9084e-12, -7.004e-12, -8.0135e-08, -7.4528e-09, 9.372e-10, -2.4098e-11, -1.2483e-12, 0.0, 3.3983e-08,
      -1.0304e-08, 5.7843e-11, -1.0393e-11, 0.0, 0.0, 5.9891e-09, -1.8229e-09, -1.6061e-11, 0.0, 0.0, 0.0, 7.5659e-10,
      1.5993e-10, 0.0, 0.0, 0.0, 0.0, -8.9716e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 4.7395e-07, -5.6427e-08, -1.1232e-09,
      1.2388e-10, -1.1353e-12, 6.1364e-08, -9.7629e-09, 3.4169e-10, 1.5391e-10, 0.0, -5.2632e-09, -1.847e-09, 4.0119e-11,
      0.0, 0.0, 9.0038e-10, -4.5225e-11, 0.0, 0.0, 0.0, 1.5308e-11, 0.0, 0.0, 0.0, 0.0, -1.2066e-07, 1.8802e-08,
      -3.8639e-10, -2.1459e-12, -1.5415e-08, -3.8132e-10, -9.5802e-11, 0.0, 6.5104e-09, -7.2452e-10, 0.0, 0.0, 5.6836e-10,
      0.0, 0.0, 0.0, -7.3828e-09, 3.9229e-09, -3.1458e-11, -5.4022e-09, 7.3128e-10, 0.0, 3.4447e-09, 0.0, 0.0, 5.2246e-09,
      2.6188e-09, -7.5427e-09, 4.5356e-10, 2.9832e-09, -4.8338e-10, -5.3058e-08, -1.5945e-09, 2.1088e-08, -1.7796e-09,
      -6.4265e-09, 9.6876e-10, 1.2858e-07, -1.2176e-08, -1.7442e-08, 2.0948e-09, 1.4309e-09, -2.5775e-10, -1.9799e-08,
      9.5717e-09, -9.7906e-09, 6.9615e-10, 4.5292e-09, -7.0177e-10, -1.8521e-08, -3.633e-08, 5.3526e-08, -9.3481e-09,
      -3.8685e-09, -7.9845e-10, -1.0034e-07, 6.8443e-09, 8.709e-09, -1.7396e-09, 9.3604e-09, 4.8533e-10, -4.8594e-07,
      6.1091e-08, 1.1057e-08, 2.798e-09, -2.0979e-09, -1.5512e-11, 1.6521e-07, -1.4763e-08, -1.066e-09, -1.2996e-09,
      -5.4967e-09, 6.2617e-10, 6.892e-08, -2.1282e-08, -7.953e-10, 9.9011e-10, 1.1144e-09, 2.433e-10, 3.4167e-08,
      -3.8259e-09, 2.79e-09, -7.2403e-10, -1.7363e-10, -6.2255e-11, -9.867e-08, 1.705e-08, -4.3426e-09, 6.6151e-10,
      2.6991e-09, -5.5448e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.01335, 0.034348, 0.0022104, 0.00070531, 5.1756e-05,
      0.098174, 0.023418, 0.011195, -0.00019944, -0.020673, -0.0044569, 0.00041676, -4.3677e-05, -9.2853e-05, -9.8444e-06,
      -0.0015929, -0.00013398, 0.0, 0.0, 0.0049383, 1.4865e-05, 0.0, 0.0, 0.020778, 0.00058241, 0.0, 0.0, -0.06295,
      0.00035112, 0.0, 0.0, 0.043451, -5.8612e-05, 0.0, 0.0, -0.018935, -0.00010063, 0.0, 0.0]
    - [-1.9184e-08, -1.8724e-09, -2.4329e-10, -1.2485e-11, 8.4179e-12, 4.1002e-13, 7.9969e-09, -2.7997e-10, -3.0315e-10,
      1.3507e-11, 3.3943e-12, -3.8952e-13, 7.4902e-09, -1.7018e-09, -5.2197e-11, 8.1458e-13, 2.9456e-12, -1.0893e-13,
      1.0712e-09, -4.9614e-10, -1.6646e-11, -2.7077e-12, 2.2165e-13, 0.0, 2.4039e-10, -4.8482e-12, -7.5027e-13,
      -1.6018e-14, 0.0, 0.0, -1.0206e-11, 5.9435e-12, -3.6685e-14, 0.0, 0.0, 0.0, -1.5968e-12, 1.1877e-14, 0.0,
      0.0, 0.0, 0.0, -1.9069e-08, 1.3539e-08, 2.7309e-10, 1.3884e-10, 4.8388e-12, 2.1727e-12, 2.2308e-09, 1.9018e-09,
      -6.8468e-10, -4.3695e-11, -1.6477e-12, 9.6246e-14, -5.284e-09, 2.1952e-09, 8.6554e-11, -3.5475e-12, -1.3319e-13,
      0.0, -8.9841e-12, 2.0658e-10, 2.1722e-11, -1.4817e-12, 0.0, 0.0, 1.7906e-11, -4.1616e-11, 1.4816e-12, 0.0,
      0.0, 0.0, 1.7502e-11, 3.9508e-13, 0.0, 0.0, 0.0, 0.0, -1.9129e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -3.6619e-08, -5.5644e-10,
      -5.8623e-10, -3.8884e-11, 7.6396e-12, 3.2174e-13, 1.0788e-08, -1.9207e-09, -2.3781e-10, -1.493e-12, 3.2968e-12,
      0.0, 7.1985e-09, -1.359e-09, -4.5941e-11, 8.0525e-12, 0.0, 0.0, 1.2427e-09, -4.8372e-10, -6.8791e-14, 0.0,
      0.0, 0.0, 2.5188e-10, -3.8958e-11, 0.0, 0.0, 0.0, 0.0, -5.7923e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 3.1132e-08, -1.3562e-09,
      -2.1479e-11, 3.5169e-11, -5.0263e-13, 6.3995e-09, -5.1984e-09, 1.4827e-10, 9.8981e-12, 0.0, -1.9105e-09, 3.9554e-10,
      -8.3008e-12, 0.0, 0.0, 2.6284e-10, 1.4464e-10, 0.0, 0.0, 0.0, -9.9514e-12, 0.0, 0.0, 0.0, 0.0, -4.9842e-08,
      4.5634e-09, -1.3916e-10, 2.2312e-11, 3.3425e-10, -7.7603e-10, 7.0293e-11, 0.0, 1.2734e-09, -1.0752e-10, 0.0,
      0.0, 1.5082e-10, 0.0, 0.0, 0.0, -4.0622e-09, 6.6075e-10, -6.0739e-11, -5.1715e-10, 2.74e-10, 0.0, 7.4554e-10,
      0.0, 0.0, 7.1754e-09, -9.9209e-10, -2.4007e-09, 2.9685e-10, 3.1566e-10, -4.7922e-11, -7.3447e-08, 9.5973e-09,
      1.1936e-08, -1.5073e-09, 6.876e-10, -1.4312e-10, 2.7559e-07, -3.5374e-08, -2.9539e-08, 2.8755e-09, -6.884e-09,
      1.3032e-09, -2.1185e-07, 2.726e-08, 1.5045e-08, -4.6796e-10, 6.9074e-09, -1.307e-09, 1.131e-07, -2.2284e-08,
      1.5774e-08, -7.9197e-09, -4.3343e-09, 1.3007e-09, 1.5734e-07, -2.272e-08, 5.4657e-09, -6.886e-10, -1.0251e-08,
      1.284e-09, 2.4165e-07, -2.1033e-08, -2.2504e-08, 3.989e-10, -2.8712e-09, 5.8973e-10, -7.7711e-08, 6.2477e-09,
      1.9098e-09, 8.6367e-10, 1.1977e-09, -7.5083e-11, 3.7691e-09, 1.0921e-09, 2.2169e-09, -8.4937e-10, -5.4253e-10,
      7.256e-11, 3.6152e-09, -8.0132e-10, 1.0497e-09, -1.81e-10, 1.7785e-10, -3.2205e-11, 1.3875e-09, 8.8985e-11,
      -1.1523e-09, 3.0334e-10, 2.7631e-10, -1.1894e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.040218, 0.0075149, -0.0013147,
      0.0013848, 0.00029102, -0.033946, 0.031984, 0.00071634, -0.00010745, -0.013605, -0.00058859, 9.8083e-05, -7.6358e-05,
      -3.182e-05, 1.3034e-06, -0.00070779, -5.2173e-05, 0.0, 0.0, 0.0040555, 0.00011739, 0.0, 0.0, -0.093383, -0.0006398,
      0.0, 0.0, 0.033961, 9.3999e-05, 0.0, 0.0, -0.0094821, 6.7988e-06, 0.0, 0.0, 0.0016343, -2.8514e-05, 0.0, 0.0]
    - [-2.0549e-07, 6.6084e-08, 3.6725e-09, 5.7634e-11, 1.8815e-11, -1.1447e-12, -4.2167e-08, -5.5416e-08, 1.2163e-09,
      6.612e-11, 2.065e-11, -4.0054e-13, 3.9546e-08, -1.4286e-08, 1.4041e-11, 3.3847e-11, 3.5275e-13, 1.8112e-13,
      3.1658e-09, -2.4439e-09, -6.2072e-11, 6.0523e-12, 1.0011e-13, 0.0, 7.3507e-10, 2.7052e-10, -2.0965e-12, -2.1745e-13,
      0.0, 0.0, -8.3115e-11, 1.7625e-11, 1.5134e-14, 0.0, 0.0, 0.0, -5.6091e-12, -3.2415e-13, 0.0, 0.0, 0.0, 0.0,
      2.92e-07, -1.1462e-07, -7.5667e-09, 9.1088e-11, 6.235e-12, -9.6081e-12, 9.0294e-08, 5.3448e-08, -4.4529e-09,
      -2.9218e-10, 3.2907e-11, 2.2788e-12, -6.7499e-08, 1.2403e-08, -6.4349e-10, -7.1653e-11, 1.3101e-12, 0.0, -7.0734e-10,
      2.1379e-09, -1.7578e-11, 8.0874e-12, 0.0, 0.0, -1.072e-09, 2.0685e-10, 5.2311e-12, 0.0, 0.0, 0.0, -4.6778e-11,
      -2.6285e-11, 0.0, 0.0, 0.0, 0.0, -1.2987e-13, 0.0, 0.0, 0.0, 0.0, 0.0, -2.9792e-07, 8.6206e-08, 2.8845e-09,
      -9.3785e-11, 8.3104e-12, -6.3057e-12, -4.639e-08, -5.5183e-08, 1.4291e-09, 1.514e-10, 1.6973e-12, 0.0, 4.5954e-08,
      -1.6633e-08, -1.2054e-10, -4.8143e-11, 0.0, 0.0, 2.7134e-09, -2.1721e-09, -4.826e-11, 0.0, 0.0, 0.0, 6.7527e-10,
      2.9809e-10, 0.0, 0.0, 0.0, 0.0, -8.0149e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 9.5484e-08, -4.1047e-08, -1.6352e-09,
      -4.4259e-11, -3.6272e-11, 3.7745e-08, 6.3437e-09, 1.0855e-09, 1.2638e-10, 0.0, -1.1905e-08, -4.5839e-09, 4.3026e-10,
      0.0, 0.0, 2.2953e-09, -1.1409e-09, 0.0, 0.0, 0.0, -4.6133e-12, 0.0, 0.0, 0.0, 0.0, -9.1803e-08, 2.2726e-08,
      -1.0536e-09, -1.0055e-11, -6.2877e-09, 3.7658e-09, 6.0018e-11, 0.0, 5.9299e-09, -1.3823e-09, 0.0, 0.0, -7.4887e-10,
      0.0, 0.0, 0.0, -1.3736e-08, 6.8344e-09, -1.7541e-10, -2.5452e-09, -2.3587e-10, 0.0, 4.9201e-09, 0.0, 0.0,
      -3.3926e-08, 1.0844e-08, -3.3141e-09, -9.4233e-11, 5.365e-09, -9.9985e-10, 1.0859e-07, -3.2438e-08, 8.9528e-09,
      6.6741e-10, -1.5514e-08, 2.5107e-09, -1.5353e-07, 3.8542e-08, -5.2021e-09, -8.3756e-10, 1.5159e-08, -2.534e-09,
      2.4878e-08, -1.8178e-10, -7.1833e-09, -4.8357e-10, 3.8805e-09, -3.697e-10, 3.708e-08, -2.3905e-08, 2.4605e-08,
      -3.1307e-09, -1.5579e-09, 1.2893e-10, 4.3491e-08, -1.6904e-08, 2.2443e-08, 3.4e-09, -2.419e-08, 2.8388e-09,
      8.6833e-08, -1.0427e-08, -1.0141e-08, 4.1731e-10, -1.9512e-09, 6.4866e-10, -3.097e-08, 1.5777e-09, 2.5417e-09,
      4.5029e-10, -5.2093e-10, 8.2109e-11, -3.5559e-09, -3.3071e-10, 1.1164e-09, 3.0572e-11, 3.7129e-10, 2.203e-10,
      3.7068e-09, -1.6577e-10, -1.8638e-10, -7.7055e-11, 1.0481e-10, -3.7238e-11, 1.9719e-10, 2.3883e-09, -1.8533e-09,
      -5.7764e-10, 1.7025e-09, -5.2425e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.19044, 0.040655, 0.006319, 0.0041811,
      -9.1868e-05, -0.29325, 8.8133e-05, 0.031393, -0.00027223, 0.15517, -0.0080221, 0.00058812, 0.0075972, -0.0001356,
      0.00012701, 0.016227, -0.00019832, 0.0, 0.0, -0.028012, -8.0663e-05, 0.0, 0.0, 0.033982, 0.001202, 0.0, 0.0,
      0.026604, 0.00063628, 0.0, 0.0, -0.0025639, -4.4001e-05, 0.0, 0.0, -0.0027591, -0.00021513, 0.0, 0.0]
    cp_J_kgK:
    - [-9.3172e-08, -3.3646e-07, 4.5532e-08, -4.2045e-09, 2.3582e-10, 6.2847e-11, -1.5422e-07, 1.4122e-07, -1.8353e-08,
      1.1204e-09, -4.3535e-11, -4.9774e-12, 2.2823e-08, 5.3948e-09, 2.4086e-09, -8.1647e-11, -3.8318e-12, 3.4104e-14,
      6.857e-09, 1.5024e-09, 1.1332e-10, -1.4517e-11, 3.255e-13, 0.0, -1.0335e-10, -3.9894e-10, -3.7225e-12, -8.2897e-13,
      0.0, 0.0, 1.05e-10, -2.8273e-11, -1.9788e-13, 0.0, 0.0, 0.0, 8.2217e-12, -2.2659e-12, 0.0, 0.0, 0.0, 0.0,
      -2.0782e-07, 1.755e-08, 1.7791e-08, -1.4785e-09, 3.9526e-10, 2.1424e-11, -3.2485e-08, 3.2228e-08, -1.1653e-09,
      9.2368e-11, -4.5684e-11, -7.8457e-13, 1.978e-08, 1.9939e-08, 7.2702e-10, 5.4264e-11, -9.4319e-12, 0.0, 4.2393e-09,
      1.7172e-09, 7.0416e-11, -4.5239e-12, 0.0, 0.0, 1.0298e-09, 1.7758e-10, 6.6351e-12, 0.0, 0.0, 0.0, 1.1403e-10,
      4.103e-11, 0.0, 0.0, 0.0, 0.0, 2.1035e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -2.4937e-08, -5.8973e-09, 1.14e-09, -1.2244e-09,
      1.4655e-10, -2.0597e-11, 4.9011e-09, 5.4869e-08, 1.3253e-09, 5.3948e-11, -1.1999e-11, 0.0, 1.1506e-08, 6.2949e-09,
      -7.7334e-10, 3.7345e-11, 0.0, 0.0, 3.5043e-09, -1.0439e-09, -1.1171e-10, 0.0, 0.0, 0.0, -1.6462e-10, -2.0215e-10,
      0.0, 0.0, 0.0, 0.0, -1.8803e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 8.8662e-09, 1.7124e-08, 3.5304e-10, -1.2496e-10,
      -9.84e-12, 1.7371e-08, -1.6357e-09, 7.8646e-10, 3.443e-11, 0.0, 2.8368e-09, 6.6932e-10, -4.5271e-10, 0.0,
      0.0, -9.8035e-10, -4.4066e-10, 0.0, 0.0, 0.0, -1.9516e-11, 0.0, 0.0, 0.0, 0.0, 3.7767e-09, 9.0042e-10, -5.1164e-10,
      9.0101e-11, 1.5683e-09, -4.5749e-09, 1.2405e-10, 0.0, -9.1728e-11, 1.9726e-10, 0.0, 0.0, -1.2751e-09, 0.0,
      0.0, 0.0, 3.4506e-10, -2.7776e-10, -1.7822e-10, -5.3808e-11, -5.682e-10, 0.0, -1.6705e-10, 0.0, 0.0, 6.2747e-10,
      -1.3845e-10, 1.7523e-10, -2.2229e-10, -9.8491e-11, 8.7794e-11, -1.2735e-09, 4.6267e-10, -2.7172e-10, -5.2417e-11,
      4.4608e-10, -3.4811e-11, 2.1974e-10, 1.1855e-10, 3.6613e-10, 1.3783e-09, -4.4548e-10, 5.7592e-12, 1.1577e-09,
      -3.9293e-10, 2.747e-10, -6.7839e-11, -1.0269e-11, 1.8856e-11, -5.0274e-09, -8.4948e-09, -9.3955e-09, -9.2395e-09,
      -1.8027e-09, 2.6493e-10, 1.0824e-10, 4.6346e-11, -5.8496e-12, 1.6977e-10, -5.9336e-10, 3.2708e-11, 8.7399e-10,
      2.5906e-09, 1.0282e-09, -1.0788e-09, 1.6319e-09, -3.5861e-10, -4.7908e-10, 4.6334e-11, 2.1276e-11, 4.6059e-11,
      -1.5392e-10, -8.4187e-12, -3.8279e-10, 2.5162e-10, 6.4875e-10, 9.7165e-10, -2.1404e-10, 2.1479e-10, -2.9751e-11,
      3.743e-12, -5.7545e-12, -7.0483e-12, 3.1291e-11, -2.6539e-12, 4.5095e-10, -5.4973e-10, -5.2172e-10, -2.6852e-10,
      2.4941e-12, -9.9596e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -46.761, -6.2339, -0.12868, -0.036779, -0.00021671,
      5.0099, -0.079227, 0.03386, -0.0012283, -2.2924, -0.0040513, 0.0012636, -0.012443, -0.00019096, 0.0009724,
      0.0064006, -0.00052955, 0.0, 0.0, -0.15246, 0.0011536, 0.0, 0.0, 0.35612, -0.0066209, 0.0, 0.0, 0.3582, 0.00030999,
      0.0, 0.0, 0.039994, -2.7558e-05, 0.0, 0.0, -0.13856, 7.8068e-05, 0.0, 0.0]
    - [-7.42e-08, 1.4015e-07, 8.875e-10, 7.8652e-10, 2.2143e-10, -1.1283e-11, 4.9523e-08, -1.1191e-07, 2.084e-09,
      9.8631e-10, -3.7292e-11, -2.8355e-12, 3.8906e-08, -9.8918e-10, -8.316e-10, -2.9907e-10, -1.8122e-11, 8.5764e-13,
      8.3867e-09, -6.9117e-10, 5.8607e-11, 3.7186e-12, 5.0572e-13, 0.0, 2.5738e-09, 1.6449e-10, 4.9326e-12, 1.3349e-13,
      0.0, 0.0, -1.0905e-11, -1.4717e-11, -3.5774e-14, 0.0, 0.0, 0.0, -2.3027e-12, -6.3944e-13, 0.0, 0.0, 0.0, 0.0,
      1.2258e-07, -4.1507e-07, 2.661e-08, -2.3944e-09, -1.6112e-10, -2.1928e-11, -1.6115e-08, 1.2292e-07, -1.1896e-08,
      -3.2605e-10, 1.2108e-10, 1.3593e-12, 2.38e-08, -1.698e-08, 1.871e-10, 8.9573e-11, 4.3773e-12, 0.0, 4.5671e-09,
      2.7169e-09, 4.8009e-12, -3.9764e-12, 0.0, 0.0, -2.5662e-09, 3.8834e-10, 5.5007e-12, 0.0, 0.0, 0.0, 8.8451e-12,
      -1.6579e-11, 0.0, 0.0, 0.0, 0.0, 1.0066e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -7.8714e-08, 1.1474e-07, 4.8845e-09,
      1.2536e-09, 1.3864e-10, -2.9356e-12, 3.8912e-08, -1.1763e-07, 1.0577e-09, -2.0027e-10, -5.0334e-12, 0.0, 4.0353e-08,
      1.3912e-10, 1.8909e-10, 7.5006e-11, 0.0, 0.0, 8.1661e-09, -2.6106e-09, -4.9524e-11, 0.0, 0.0, 0.0, 2.9805e-09,
      4.3977e-10, 0.0, 0.0, 0.0, 0.0, -1.5457e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 6.2571e-08, -9.8264e-09, -4.2405e-09,
      1.4224e-10, 1.8597e-10, 4.7145e-08, -4.2337e-09, 2.0529e-09, 3.0218e-10, 0.0, 2.0111e-09, -4.1661e-09, -2.3336e-10,
      0.0, 0.0, -1.3088e-10, -8.3547e-10, 0.0, 0.0, 0.0, -6.9092e-10, 0.0, 0.0, 0.0, 0.0, -1.0144e-09, -9.5428e-09,
      -7.1477e-10, -3.2758e-10, 2.8597e-09, 9.3139e-09, 1.6999e-10, 0.0, -1.3198e-09, -3.4933e-09, 0.0, 0.0, 9.5202e-10,
      0.0, 0.0, 0.0, -4.8753e-10, -9.4457e-10, 1.1372e-10, -4.2136e-10, 1.3225e-09, 0.0, -2.2104e-11, 0.0, 0.0,
      -3.2504e-10, -8.2116e-10, 1.4084e-10, 4.2185e-10, 1.9255e-10, -2.5486e-10, 1.6723e-10, 2.8399e-10, -2.2076e-10,
      3.0731e-10, -8.1601e-10, -5.1583e-11, 2.946e-09, 2.1353e-09, 2.4328e-09, -3.6065e-09, 2.0881e-09, 7.4506e-10,
      -2.2045e-09, 1.928e-09, -2.1483e-09, 6.288e-10, -5.9945e-10, 5.4923e-11, -1.7517e-08, -4.2448e-08, -1.1978e-08,
      2.3431e-08, -8.3735e-09, -3.3726e-09, 2.7849e-09, -2.5005e-09, 2.857e-09, -1.8122e-09, 4.8767e-09, -2.6145e-10,
      1.7784e-09, -4.5884e-10, 1.8071e-09, 1.9226e-09, -4.3535e-09, -5.0889e-10, 7.8591e-10, -4.3953e-10, 4.3133e-10,
      -5.8419e-10, 1.9762e-09, -1.1896e-10, 1.3191e-09, 5.1127e-09, 1.3026e-09, -1.2816e-09, -1.3564e-09, 3.1581e-10,
      -4.6353e-10, 2.103e-10, -3.2251e-10, 1.0353e-10, -2.7998e-10, 3.6602e-11, -1.0781e-09, -2.4862e-09, -1.084e-09,
      2.9558e-10, 5.8197e-10, 5.0123e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 20.752, 1.2458, 0.3243, 0.065607, 0.0012086,
      -49.353, -1.9239, 0.0056742, 0.0015283, 16.383, -0.01504, -0.0022604, 0.16077, 0.00062984, -0.0055371, 0.058062,
      0.00052117, 0.0, 0.0, 1.0357, -0.0034321, 0.0, 0.0, -6.0457, 0.020036, 0.0, 0.0, -1.7291, -0.0019262, 0.0,
      0.0, 0.006714, 0.00012348, 0.0, 0.0, 0.68348, 0.00040305, 0.0, 0.0]
    - [-1.1237e-08, 5.7075e-08, 1.2335e-08, 6.3811e-10, -2.2236e-14, -2.4452e-11, -2.924e-08, -1.0018e-07, 1.657e-08,
      -4.6128e-10, 2.3647e-11, 5.9354e-12, -2.8504e-08, 1.0351e-08, -2.88e-09, 9.0328e-11, 1.1534e-11, -4.84e-14,
      4.3156e-10, 6.3089e-10, -8.4811e-11, -7.4335e-12, -3.3864e-14, 0.0, 6.8166e-10, 4.8927e-10, -2.2336e-13, -2.35e-13,
      0.0, 0.0, -1.172e-10, -3.1666e-11, -7.2341e-14, 0.0, 0.0, 0.0, 3.6966e-11, -1.2445e-12, 0.0, 0.0, 0.0, 0.0,
      1.5109e-08, 8.992e-09, 7.285e-09, -2.3e-10, -3.0587e-13, -1.1235e-11, -7.0773e-08, 7.2005e-10, 1.3653e-09,
      -1.5976e-10, 1.1254e-11, 4.8811e-12, -1.5696e-08, 9.6265e-09, -1.5063e-09, -3.5947e-11, 6.8839e-12, 0.0, 1.7442e-10,
      3.2938e-09, -3.9035e-11, 1.8574e-12, 0.0, 0.0, -2.3262e-10, 1.0944e-09, 2.3582e-12, 0.0, 0.0, 0.0, -3.8141e-11,
      3.5008e-11, 0.0, 0.0, 0.0, 0.0, -1.7723e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -2.106e-09, 2.5846e-08, -4.0821e-10,
      3.5101e-10, -2.3043e-11, 6.0564e-13, -9.2299e-09, -2.2529e-09, 5.6902e-12, -1.2632e-10, -2.0416e-11, 0.0,
      1.5016e-10, -7.0952e-11, 2.5109e-10, 2.7998e-11, 0.0, 0.0, 3.8336e-10, 7.083e-10, 2.0234e-11, 0.0, 0.0, 0.0,
      7.1494e-11, -5.5954e-11, 0.0, 0.0, 0.0, 0.0, -1.2966e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 6.2679e-09, -6.7894e-09,
      -1.5629e-09, 8.186e-11, -2.6858e-11, 6.089e-09, -1.7924e-10, -8.6317e-11, -1.1343e-10, 0.0, 1.5696e-09, -2.5916e-09,
      7.5738e-10, 0.0, 0.0, 1.4799e-09, -1.0409e-09, 0.0, 0.0, 0.0, -4.9237e-11, 0.0, 0.0, 0.0, 0.0, -9.4035e-10,
      -1.4213e-09, -2.1314e-10, 6.3628e-11, 8.0169e-10, 6.4165e-10, -1.6281e-10, 0.0, 3.3084e-10, -7.2678e-10, 0.0,
      0.0, -7.4819e-11, 0.0, 0.0, 0.0, -1.3909e-10, -1.8586e-11, 3.2807e-11, -1.7148e-11, 1.5988e-10, 0.0, 2.6069e-11,
      0.0, 0.0, -1.9068e-10, -5.3989e-11, 2.5397e-11, 4.8777e-11, 8.5063e-11, -5.1543e-11, 3.4379e-10, -7.2336e-11,
      3.1596e-11, 5.7038e-11, -2.2501e-10, 7.3028e-13, 3.4007e-10, 4.3851e-11, 2.1334e-10, -5.2035e-10, 4.0324e-10,
      1.0734e-10, -6.7393e-10, 5.5522e-10, -6.1502e-10, 1.6543e-10, -1.4124e-10, -1.4718e-11, -6.7187e-10, -3.564e-09,
      2.5348e-09, 3.6718e-09, -2.258e-09, 1.0262e-09, 6.739e-10, -7.8551e-10, 1.1263e-09, -4.7503e-10, 8.3677e-10,
      -6.0814e-10, 3.457e-10, -3.4663e-10, -6.6754e-11, -1.5357e-10, 1.3151e-10, 2.0397e-10, 1.4166e-10, -3.2269e-11,
      2.6269e-11, -1.4442e-11, 3.9939e-11, 1.1082e-11, 7.157e-11, 2.9122e-10, -6.7423e-11, -2.3175e-10, -5.2087e-11,
      -2.0672e-10, -7.3643e-11, 4.18e-11, -7.0575e-11, 2.1622e-11, -5.4361e-11, 2.2125e-11, -1.2254e-10, -5.9469e-11,
      2.6743e-11, 1.2975e-10, 3.0436e-11, 8.7705e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.40838, -17.067, -2.0083,
      0.0067654, 0.0034769, -3.9533, -0.54547, -0.041412, -0.00016007, 1.4837, 0.00095462, 0.00011312, 0.011898,
      0.00016106, -0.00057663, 0.00083837, -0.00014396, 0.0, 0.0, 0.099008, 0.0005681, 0.0, 0.0, -0.38232, -0.01104,
      0.0, 0.0, -0.21461, 0.0012741, 0.0, 0.0, -0.0034869, 0.00020077, 0.0, 0.0, 0.07447, -1.2435e-05, 0.0, 0.0]
    - [-4.6372e-08, 7.1523e-08, -7.2582e-09, 2.4677e-09, 1.8341e-10, -6.1433e-11, -8.1688e-08, 1.1906e-07, -9.368e-09,
      -3.9772e-10, -1.5261e-10, -3.5326e-11, -8.6107e-08, 8.2368e-08, -8.913e-10, 7.2984e-10, 1.4397e-10, -2.3232e-12,
      -3.2897e-08, 1.2901e-08, -6.3889e-10, -1.4749e-10, -2.2417e-13, 0.0, -2.2667e-09, -1.957e-09, -2.8549e-11,
      4.5396e-12, 0.0, 0.0, 1.893e-09, 4.1695e-11, -2.6701e-12, 0.0, 0.0, 0.0, 2.0768e-11, 8.6007e-12, 0.0, 0.0,
      0.0, 0.0, -2.9514e-07, 1.1623e-07, -3.4143e-09, -2.6422e-09, -2.7927e-10, -9.5719e-12, -4.5505e-07, 2.1829e-07,
      -2.5082e-09, 4.0976e-09, 2.5617e-10, -1.6308e-11, -1.7267e-07, 4.9537e-08, -7.6723e-09, -9.1431e-10, 6.5062e-11,
      0.0, -4.1008e-08, 1.8574e-08, 6.2993e-10, -2.1883e-11, 0.0, 0.0, 1.2472e-09, -1.5545e-09, -2.1812e-11, 0.0,
      0.0, 0.0, 6.1042e-10, 1.9816e-10, 0.0, 0.0, 0.0, 0.0, -3.1097e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -5.6625e-08, 7.7746e-08,
      -5.1167e-09, 2.4115e-09, 1.1626e-10, 8.9131e-11, -1.0799e-07, 1.2194e-07, -1.3046e-08, -8.942e-11, 9.0852e-11,
      0.0, -9.66e-08, 8.6936e-08, -6.087e-10, -4.3249e-10, 0.0, 0.0, -3.1512e-08, 1.1531e-08, 1.2099e-09, 0.0, 0.0,
      0.0, -2.0775e-09, -4.6217e-09, 0.0, 0.0, 0.0, 0.0, 2.4004e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0443e-07, 4.8169e-08,
      2.9456e-09, 5.5531e-10, 1.8507e-10, -1.6628e-07, 4.4201e-08, -2.5588e-09, -1.6348e-09, 0.0, -5.5167e-08, 1.9703e-08,
      2.8028e-09, 0.0, 0.0, -1.2333e-08, -7.6824e-09, 0.0, 0.0, 0.0, 2.7875e-09, 0.0, 0.0, 0.0, 0.0, -9.744e-09,
      2.481e-09, 1.1029e-09, -5.0934e-10, -2.0052e-08, 3.911e-09, 1.1135e-09, 0.0, -9.844e-09, -5.0889e-09, 0.0,
      0.0, 7.8179e-10, 0.0, 0.0, 0.0, -2.3544e-10, -4.5465e-10, 6.6153e-11, 8.2855e-11, -8.1199e-10, 0.0, 1.0169e-10,
      0.0, 0.0, -7.2334e-10, 1.3419e-10, -1.457e-09, 5.1573e-10, -1.3509e-09, 4.6833e-10, 8.328e-10, -2.8836e-10,
      9.9109e-11, -2.7906e-11, -5.2587e-11, 8.76e-12, -8.5767e-10, 3.1167e-09, -1.3136e-10, 1.236e-09, 1.0373e-09,
      1.0258e-09, 1.584e-09, -3.0234e-09, 3.7899e-09, -1.1727e-09, 1.348e-09, -2.2442e-10, -2.7166e-09, -7.5895e-09,
      1.1237e-09, -1.3664e-08, 2.6013e-09, -5.0994e-09, -3.5264e-09, 4.2889e-09, -6.0267e-09, 1.36e-09, -1.847e-09,
      -1.9308e-10, -3.3119e-09, -1.0966e-10, -4.9833e-09, 7.1225e-10, -8.9461e-10, -2.8351e-09, -1.2435e-10, 1.243e-09,
      -2.0334e-09, 8.2317e-10, -2.222e-09, 4.1459e-10, 1.7243e-09, 7.3417e-10, 1.2815e-09, 1.2961e-09, 8.9474e-10,
      2.2811e-10, 7.7751e-10, -4.6464e-10, 7.8473e-10, -9.1162e-11, 9.1661e-11, 1.6658e-12, -1.0583e-09, -8.5295e-10,
      9.3406e-10, -1.27e-09, 1.0207e-09, 4.714e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.82972, -0.21215, -1.5409, 0.076778,
      -0.0065265, -1.3661, -1.0089, -0.23253, 0.0097176, -0.29903, -0.061433, -7.0118e-05, 0.0038379, -0.00060923,
      0.00027069, 0.013634, -0.0011191, 0.0, 0.0, -0.053389, -0.0022333, 0.0, 0.0, 0.17437, 0.019412, 0.0, 0.0,
      0.059558, 0.0028276, 0.0, 0.0, 0.0089821, -0.0002768, 0.0, 0.0, -0.02564, -0.0011227, 0.0, 0.0]
    - [-1.4883e-09, 3.1006e-08, 4.0755e-09, 2.2703e-09, 4.7163e-10, 3.8113e-11, -4.1728e-08, 4.1974e-09, -2.1156e-08,
      -9.007e-10, -1.51e-10, -2.4501e-12, -1.4847e-08, 4.6539e-08, -2.1372e-09, 1.2972e-10, 3.1066e-11, -1.3652e-12,
      -5.4352e-10, -2.3758e-09, 5.8136e-10, -7.4978e-12, -3.6181e-12, 0.0, -4.8257e-10, -4.9407e-10, -3.3799e-11,
      -3.1415e-13, 0.0, 0.0, 6.4696e-10, 1.4845e-11, -9.4162e-13, 0.0, 0.0, 0.0, -2.9875e-11, 9.1669e-12, 0.0, 0.0,
      0.0, 0.0, -9.0548e-08, 6.2603e-08, 8.8838e-09, 1.8813e-09, 3.8968e-10, 2.8435e-11, -1.6741e-07, -4.4201e-09,
      -9.2546e-09, -5.8991e-10, -3.3609e-11, 2.354e-13, -3.5179e-08, 2.4889e-08, -2.2129e-10, 2.9381e-11, 2.6641e-11,
      0.0, -7.2056e-09, -2.4473e-09, 5.3656e-10, -9.7588e-12, 0.0, 0.0, 2.2387e-09, -1.5786e-09, -2.5939e-11, 0.0,
      0.0, 0.0, 2.7947e-10, -8.4818e-12, 0.0, 0.0, 0.0, 0.0, -9.0959e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0048e-08,
      2.2928e-08, 1.2178e-09, 8.5703e-10, 1.6105e-10, 3.7909e-12, -4.2361e-08, 3.1727e-08, -3.9233e-09, -3.907e-10,
      2.5068e-11, 0.0, -2.6673e-08, 2.1671e-08, -3.3975e-10, 8.2829e-11, 0.0, 0.0, -8.4397e-09, 2.9063e-09, 2.0446e-10,
      0.0, 0.0, 0.0, -3.0312e-10, -1.6396e-09, 0.0, 0.0, 0.0, 0.0, 9.5476e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -3.7444e-08,
      1.6844e-08, 3.235e-10, -7.525e-11, 8.349e-12, -5.6267e-08, 1.648e-08, 1.136e-10, -7.6529e-11, 0.0, -1.9224e-08,
      6.003e-09, -3.7481e-10, 0.0, 0.0, -3.9154e-09, 8.168e-10, 0.0, 0.0, 0.0, 3.2177e-10, 0.0, 0.0, 0.0, 0.0, -3.1213e-09,
      8.3792e-10, 1.7265e-10, -1.1585e-10, -6.6706e-09, 1.728e-09, 4.5486e-10, 0.0, -4.0696e-09, -2.8424e-10, 0.0,
      0.0, -4.9631e-10, 0.0, 0.0, 0.0, -3.6866e-11, -1.9045e-10, 2.7869e-11, 5.9237e-11, -2.515e-10, 0.0, -1.1725e-10,
      0.0, 0.0, -1.8004e-10, 3.4849e-12, -4.4205e-10, 1.8769e-10, -5.7742e-10, 1.9439e-10, 1.6495e-10, -2.3609e-11,
      -7.0998e-11, -4.8561e-11, 1.8687e-10, -4.9065e-12, -5.289e-10, 1.2985e-09, -2.6637e-10, 4.5498e-10, 3.2736e-10,
      1.8189e-10, 1.0392e-09, -1.5327e-09, 1.8773e-09, -5.5298e-10, 5.8477e-10, -6.9183e-11, -2.1797e-09, -7.1026e-10,
      -2.4882e-09, -3.5921e-09, -1.1296e-09, -2.1738e-09, -1.892e-09, 2.1757e-09, -3.0833e-09, 9.0609e-10, -1.4487e-09,
      5.0048e-10, -1.3169e-09, 1.5437e-10, -1.7821e-09, 1.8329e-10, -3.4032e-10, -6.6542e-10, -6.135e-11, 3.3939e-10,
      -5.4409e-10, 2.3544e-10, -6.5323e-10, 1.0744e-10, 7.211e-10, 1.7137e-10, 5.632e-10, 4.0677e-10, 5.9915e-10,
      1.9868e-10, 3.1184e-10, -1.7628e-10, 2.9632e-10, -3.9442e-11, 5.0874e-11, -8.7097e-12, -4.1735e-10, -2.4668e-10,
      1.9373e-10, -3.8649e-10, 1.4846e-10, -2.9318e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.89, 1.1183, 5.0342, 0.22583,
      -0.013162, 0.12708, -0.91358, 0.033826, 0.0042942, -0.38053, -0.021192, -0.00049373, -0.0026518, -2.2727e-05,
      0.00017407, 0.0024276, -0.00041532, 0.0, 0.0, -0.039615, -0.00068167, 0.0, 0.0, 0.26401, 0.0024907, 0.0, 0.0,
      0.031898, 0.00096483, 0.0, 0.0, -0.0023531, 7.7611e-05, 0.0, 0.0, -0.015488, -0.00021339, 0.0, 0.0]
    - [-8.6549e-09, 1.4235e-08, 4.605e-09, 8.1588e-11, -1.0129e-10, -3.2042e-11, 3.9218e-08, -6.6416e-08, 2.2311e-09,
      -7.5095e-10, -2.2092e-10, -3.8604e-11, 1.0684e-08, 9.2333e-09, 2.1421e-09, 7.4056e-10, 8.0363e-11, -2.6781e-12,
      -2.7e-09, -4.8562e-09, -7.401e-10, -6.5384e-11, 5.257e-12, 0.0, 5.6897e-10, 4.5882e-10, 1.2315e-11, -1.0791e-12,
      0.0, 0.0, 1.8834e-10, 3.2175e-12, -1.1013e-13, 0.0, 0.0, 0.0, 1.9334e-12, -1.5425e-12, 0.0, 0.0, 0.0, 0.0,
      -3.3559e-09, -8.3948e-08, -1.0089e-08, -3.1222e-09, -1.0916e-09, -1.1325e-10, -4.3559e-08, 1.1125e-07, 3.1567e-08,
      5.3549e-09, 2.0553e-10, -2.0405e-11, -3.2763e-08, -7.6414e-08, -6.7088e-09, -8.1893e-10, 3.767e-11, 0.0, 1.7056e-08,
      1.0017e-08, -5.5125e-11, -1.6649e-11, 0.0, 0.0, 3.0897e-09, -1.5551e-09, 1.8919e-11, 0.0, 0.0, 0.0, 9.3435e-10,
      8.8878e-11, 0.0, 0.0, 0.0, 0.0, -1.7588e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.4595e-08, 1.9031e-08, 3.7683e-09,
      -1.9091e-10, -1.6311e-10, 3.2404e-11, 2.8801e-08, -5.4376e-08, 1.9986e-09, 1.0577e-09, 7.9715e-11, 0.0, 7.489e-09,
      7.6171e-09, -1.495e-10, -5.9253e-10, 0.0, 0.0, -5.3442e-09, 1.1224e-09, 3.308e-10, 0.0, 0.0, 0.0, -6.0868e-11,
      -1.2584e-09, 0.0, 0.0, 0.0, 0.0, 4.005e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 4.2928e-09, 1.3049e-08, 4.8206e-09, 1.3555e-09,
      3.0561e-10, -3.3581e-08, -1.0678e-08, -5.7157e-09, -2.0845e-09, 0.0, -9.7672e-09, 1.9415e-08, 3.6419e-09,
      0.0, 0.0, -3.1334e-09, -7.4354e-09, 0.0, 0.0, 0.0, 2.9869e-09, 0.0, 0.0, 0.0, 0.0, -7.3686e-09, 4.9943e-09,
      1.0047e-09, 6.0685e-10, -1.3874e-08, 4.9507e-09, -1.6064e-09, 0.0, -4.0044e-09, 4.5336e-09, 0.0, 0.0, -1.5512e-09,
      0.0, 0.0, 0.0, -6.8468e-10, 7.2033e-10, 1.393e-11, -1.6097e-09, 1.3695e-09, 0.0, -2.7793e-10, 0.0, 0.0, -8.134e-10,
      9.8398e-10, -1.907e-09, 4.2788e-10, -2.6773e-10, 3.8674e-10, 6.4999e-10, -1.6404e-09, 2.0447e-09, -2.4887e-10,
      -7.3524e-10, 2.2024e-10, 3.3779e-09, -8.0964e-10, 3.8966e-09, -2.3242e-09, 2.8123e-09, -1.477e-09, -2.5537e-09,
      2.5622e-09, -3.0233e-09, 7.7157e-10, -4.4095e-10, 1.696e-10, -1.2111e-08, -1.1292e-08, -1.5011e-08, 1.8604e-08,
      -8.1812e-09, 6.0649e-11, -8.8316e-10, 2.3055e-09, -3.831e-09, 1.1499e-09, -1.0533e-09, 2.428e-09, 7.2102e-10,
      2.4853e-10, 2.9922e-10, -8.0971e-10, -2.384e-09, -3.0999e-10, 1.3339e-09, -1.2949e-09, 1.9626e-09, -6.3094e-10,
      1.5226e-09, -1.871e-10, 1.1787e-09, 5.8713e-10, 1.3816e-09, -1.3051e-09, -5.2078e-10, 1.0348e-10, -3.4912e-11,
      -9.1231e-11, 1.9543e-10, -3.2543e-11, 4.0327e-11, -9.1214e-11, -1.3852e-09, 3.7609e-10, -1.7581e-09, 9.6444e-10,
      6.9246e-12, 1.9343e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.1158, -0.79818, 0.47603, -0.060479, -0.00071497, -2.6989,
      5.2748, -0.28139, 0.00031395, 3.348, -0.001721, -9.2452e-05, 0.028936, -0.0023377, -0.0012293, 3.2761e-05,
      -0.0016735, 0.0, 0.0, 0.26749, 0.0052845, 0.0, 0.0, -1.8998, -0.0047291, 0.0, 0.0, -0.23772, 0.0020685, 0.0,
      0.0, 0.0050413, -0.00088236, 0.0, 0.0, 0.12414, -0.0016007, 0.0, 0.0]
    - [-2.0964e-09, 3.3882e-08, -2.6778e-09, 1.4453e-09, -5.5155e-11, -8.0947e-11, -6.2621e-09, 3.465e-09, 1.8754e-09,
      -7.4778e-10, -1.6515e-10, -1.978e-11, -1.494e-08, 1.908e-08, -1.1614e-09, 1.0111e-09, 4.0452e-11, 1.9016e-12,
      -4.24e-09, 7.1821e-09, -1.3527e-09, -4.2062e-13, 3.4303e-12, 0.0, -2.0759e-09, 2.8672e-09, -5.3852e-11, 1.3168e-12,
      0.0, 0.0, -5.5294e-10, 5.0882e-11, -5.5508e-12, 0.0, 0.0, 0.0, 3.5546e-11, 1.8515e-11, 0.0, 0.0, 0.0, 0.0,
      7.7883e-08, -7.3343e-08, -9.2819e-10, -2.4241e-09, -5.1497e-10, -1.6134e-11, 1.0221e-07, -4.3073e-08, -5.1072e-09,
      2.7052e-09, 2.4949e-10, 8.5682e-12, 2.7092e-08, 9.0957e-09, -1.1345e-08, -5.2345e-10, 2.5226e-11, 0.0, -2.278e-08,
      3.379e-08, -4.9291e-10, 3.3179e-11, 0.0, 0.0, -1.3953e-08, 7.8016e-09, 5.6504e-11, 0.0, 0.0, 0.0, -2.1845e-09,
      1.2445e-10, 0.0, 0.0, 0.0, 0.0, -3.568e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 7.1977e-09, 2.0183e-08, -5.5829e-09,
      -3.2008e-10, -3.5557e-10, -2.8404e-11, 1.6421e-08, 3.542e-09, 9.5789e-09, 1.175e-09, 4.4603e-11, 0.0, -1.271e-08,
      -1.3259e-09, -3.5692e-09, -7.6879e-10, 0.0, 0.0, 1.0743e-09, 1.1716e-08, 5.8147e-10, 0.0, 0.0, 0.0, -2.3934e-09,
      -8.9458e-11, 0.0, 0.0, 0.0, 0.0, -9.2422e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 3.3291e-08, -3.3402e-08, 3.5821e-10,
      -1.2634e-09, -4.6624e-11, 5.5408e-08, -2.2879e-08, 7.8569e-09, -1.6706e-10, 0.0, 1.3081e-08, -1.9324e-08,
      1.8896e-09, 0.0, 0.0, -3.6923e-10, -3.5778e-09, 0.0, 0.0, 0.0, -1.3012e-09, 0.0, 0.0, 0.0, 0.0, 1.1345e-08,
      -1.0451e-08, -1.5866e-10, -6.1753e-10, 1.7226e-08, -1.1038e-08, 1.4885e-09, 0.0, 5.8596e-09, -9.3506e-09,
      0.0, 0.0, 3.6977e-09, 0.0, 0.0, 0.0, 8.1495e-10, -1.0712e-09, -1.2972e-10, 1.7692e-09, -1.5877e-09, 0.0, 5.3135e-10,
      0.0, 0.0, 1.2101e-09, -1.5735e-09, 2.3379e-09, -1.1074e-09, 5.2898e-10, -6.3477e-10, -1.4895e-09, 2.5269e-09,
      -2.8156e-09, 5.454e-10, 4.3395e-10, -3.1428e-10, -1.7869e-09, -3.9439e-10, -2.002e-09, 2.7096e-09, -2.6993e-09,
      2.1499e-09, 1.045e-09, -5.9882e-10, 6.3752e-10, -1.1403e-10, -1.5622e-10, -1.101e-10, 1.5388e-08, 1.9004e-09,
      2.2066e-08, -2.2534e-08, 1.0748e-08, 3.2027e-10, 4.3487e-09, -6.2289e-09, 9.0932e-09, -3.3202e-09, 5.8028e-09,
      -3.3216e-09, -4.8495e-10, -2.2039e-09, 6.0297e-10, 1.2527e-09, 8.6827e-10, -1.2488e-09, -1.4099e-09, 1.5949e-09,
      -2.5717e-09, 6.264e-10, -1.2395e-09, 3.1656e-10, -1.5644e-09, 9.8032e-10, -1.8591e-09, 1.0103e-09, -2.0574e-10,
      -4.1562e-10, -2.828e-10, 2.4365e-10, -4.3954e-10, 1.0098e-10, -2.2439e-10, 1.1547e-10, 1.7609e-09, -1.0876e-09,
      2.2389e-09, -7.6437e-10, 4.1881e-10, 4.5493e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.3367, 0.37031, 0.064107,
      -0.0022881, 0.0077782, -2.9601, -1.4649, -0.50363, 0.0013889, 2.696, 0.039911, -0.007292, 0.078107, 0.0018922,
      0.00077223, 0.1613, 0.0028674, 0.0, 0.0, -0.24899, -0.0044191, 0.0, 0.0, 1.1597, 0.0024153, 0.0, 0.0, -0.19463,
      -0.00027487, 0.0, 0.0, 0.0048593, 0.00082874, 0.0, 0.0, 0.04102, 0.00035632, 0.0, 0.0]
    - [-7.811e-09, 3.6241e-08, 3.6038e-09, 1.9496e-09, 1.0802e-10, -6.0406e-11, 2.2108e-09, -3.889e-08, -3.129e-09,
      -8.5942e-10, -1.1346e-10, -2.0884e-11, 1.292e-08, 1.6195e-08, 1.1553e-09, 6.4693e-10, 3.3014e-11, 6.5094e-13,
      3.831e-09, -1.7639e-09, -7.0227e-10, 2.4428e-11, 1.1526e-12, 0.0, 1.4893e-09, 1.4663e-09, -4.9308e-11, 1.4449e-12,
      0.0, 0.0, -5.7371e-10, 1.5938e-10, -3.3071e-12, 0.0, 0.0, 0.0, -3.5582e-11, 9.2518e-12, 0.0, 0.0, 0.0, 0.0,
      2.5522e-08, -4.4442e-08, -2.0241e-08, -3.7892e-09, -3.9858e-10, -6.1816e-11, 3.6805e-08, 1.0233e-07, -1.8321e-09,
      2.9368e-09, 3.1709e-10, -3.7228e-12, -3.6839e-09, -2.0066e-08, -7.5118e-09, -6.4695e-10, 2.3199e-11, 0.0,
      -1.4277e-09, 1.6471e-08, -3.8019e-10, 1.5778e-11, 0.0, 0.0, -5.1792e-09, 4.3124e-09, 2.6569e-11, 0.0, 0.0,
      0.0, -9.9385e-10, 2.2512e-10, 0.0, 0.0, 0.0, 0.0, -1.3435e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.3444e-08, 2.788e-08,
      1.1315e-09, 8.8558e-10, -4.2373e-11, 2.6645e-11, 2.8323e-10, -1.8121e-08, -2.9827e-10, 2.8014e-10, 8.6469e-11,
      0.0, 1.2308e-08, 2.6947e-09, 1.2178e-10, -4.1814e-10, 0.0, 0.0, 7.7638e-09, 9.241e-10, 1.0537e-10, 0.0, 0.0,
      0.0, 1.1104e-09, 2.2352e-10, 0.0, 0.0, 0.0, 0.0, -3.7913e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.8832e-09, -2.1335e-08,
      -4.1334e-09, -8.0543e-10, 9.5996e-11, 9.4678e-09, 3.3507e-08, 9.8232e-10, -8.6644e-10, 0.0, -1.4686e-09, -1.0183e-08,
      3.6505e-09, 0.0, 0.0, 2.0606e-09, -8.8753e-09, 0.0, 0.0, 0.0, 1.2328e-09, 0.0, 0.0, 0.0, 0.0, -1.6026e-08,
      -4.8424e-09, -1.149e-09, -7.7142e-10, -4.7519e-09, 1.4787e-08, 2.5044e-10, 0.0, -1.631e-10, -7.4494e-09, 0.0,
      0.0, 3.5975e-09, 0.0, 0.0, 0.0, -1.5985e-09, -6.3717e-11, 1.2515e-11, -1.0915e-09, 1.6449e-09, 0.0, 3.3194e-10,
      0.0, 0.0, -2.3677e-09, 1.5904e-10, -1.0356e-09, 1.2259e-09, 4.417e-10, -5.813e-10, 3.8533e-09, -1.8559e-09,
      1.4722e-09, 1.0322e-10, -1.6412e-09, 1.7314e-10, 3.0662e-09, 2.5757e-09, 2.9107e-09, -5.0047e-09, 2.8707e-09,
      1.0808e-09, -5.085e-09, 3.5474e-09, -3.7415e-09, 1.0194e-09, -7.8551e-10, -2.4831e-11, -1.8147e-08, -4.7898e-08,
      -7.3095e-09, 2.9074e-08, -3.8269e-09, -1.2231e-09, 2.0362e-09, -1.8458e-09, 2.6858e-09, -8.9546e-10, 1.2016e-09,
      -1.3372e-09, 3.4386e-09, 1.2219e-09, 1.5986e-09, -1.249e-09, -3.7131e-11, -1.2713e-09, 1.6338e-09, -5.6728e-10,
      6.8445e-10, -1.8157e-10, 3.6e-10, 7.6024e-11, 1.6283e-09, 2.9719e-09, 1.1902e-09, -5.902e-10, -9.8982e-10,
      -5.1282e-11, -2.7407e-10, 1.0396e-10, -1.7534e-10, 2.9424e-11, -3.6516e-11, 5.0404e-11, -2.0377e-09, -1.2621e-09,
      -1.2117e-09, 9.8634e-11, 5.1799e-10, 3.9139e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.449, -0.0752, 0.11926, 0.063472,
      -9.4858e-05, 2.3063, 0.57056, -0.32015, -0.0024773, -2.0892, 0.025809, -0.00061872, -0.24023, 0.00074474,
      -0.0060575, -0.61143, 0.0019796, 0.0, 0.0, 1.4621, -0.0031719, 0.0, 0.0, -5.9842, 0.01301, 0.0, 0.0, -0.57818,
      -0.00026799, 0.0, 0.0, 0.020119, 0.00023633, 0.0, 0.0, 0.21669, -0.00032754, 0.0, 0.0]
    - [2.9598e-09, 2.6891e-08, -5.8705e-10, 6.6498e-11, -9.1102e-12, 7.3572e-11, -8.5162e-09, -1.5488e-08, 1.1126e-09,
      6.156e-10, 1.0358e-10, 1.7061e-11, 8.6913e-09, -1.5987e-08, -1.0332e-09, -6.3909e-10, -2.6008e-11, -6.3408e-13,
      2.4135e-09, 8.6708e-10, 6.5248e-10, -4.615e-11, -1.5736e-12, 0.0, 1.1109e-09, -1.3499e-09, 4.0574e-11, -2.4194e-12,
      0.0, 0.0, 9.694e-10, -1.6611e-10, 2.9948e-12, 0.0, 0.0, 0.0, 3.5948e-11, -1.2111e-11, 0.0, 0.0, 0.0, 0.0,
      -1.0573e-08, -5.9333e-10, 5.9165e-09, 1.6403e-09, 6.1233e-10, 5.541e-11, -4.9436e-08, -1.7649e-08, -1.186e-08,
      -4.408e-09, -2.09e-10, 8.8003e-12, -2.7897e-08, 3.686e-08, 7.905e-09, 6.287e-10, -1.8697e-11, 0.0, -6.3989e-09,
      -1.9495e-08, 6.0773e-10, 4.4832e-12, 0.0, 0.0, 4.4384e-09, -4.1556e-09, -2.1903e-11, 0.0, 0.0, 0.0, 7.7388e-10,
      -2.1618e-10, 0.0, 0.0, 0.0, 0.0, 8.5254e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -4.0418e-09, 3.1477e-08, -9.8277e-10,
      2.9603e-10, 7.1948e-11, -3.3744e-11, -1.2411e-08, -1.922e-08, 1.1836e-09, -3.5753e-10, -8.4877e-11, 0.0, 3.4001e-09,
      -1.0598e-08, -6.9951e-10, 2.7333e-10, 0.0, 0.0, 1.7319e-09, -1.8968e-09, 1.1732e-11, 0.0, 0.0, 0.0, 1.6251e-09,
      -3.9107e-10, 0.0, 0.0, 0.0, 0.0, 8.6689e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -8.9929e-09, -9.2104e-09, -5.4924e-09,
      -7.6815e-10, -2.2352e-10, -1.1116e-08, 2.5808e-08, 2.6186e-09, 2.005e-09, 0.0, -1.562e-08, -6.3663e-09, -4.2804e-09,
      0.0, 0.0, -9.9006e-11, 7.4108e-09, 0.0, 0.0, 0.0, -1.6504e-09, 0.0, 0.0, 0.0, 0.0, -7.8898e-09, -4.5806e-09,
      -7.9466e-10, -3.9955e-10, -4.034e-09, 1.019e-08, 6.0857e-10, 0.0, -4.8045e-09, 5.0786e-10, 0.0, 0.0, -1.1316e-09,
      0.0, 0.0, 0.0, -6.6073e-10, -4.2844e-10, 1.3706e-10, -4.2105e-10, 9.7325e-10, 0.0, -1.8048e-10, 0.0, 0.0,
      -9.2707e-10, -3.114e-10, -4.575e-10, 7.8766e-10, -3.89e-10, -9.3172e-11, 1.2229e-09, -4.3774e-10, 2.7993e-10,
      8.2496e-11, -5.5077e-10, 2.2857e-11, 1.4833e-09, 2.6478e-09, 1.0202e-09, -2.8773e-09, 2.2547e-09, 1.3101e-10,
      -1.0656e-09, 6.1934e-11, 2.0404e-10, -2.895e-12, -6.0166e-11, -3.2496e-11, -1.502e-08, -2.5123e-08, -1.1795e-08,
      1.9705e-08, -6.6135e-09, -1.1658e-09, -1.0679e-09, 1.4425e-09, -2.0847e-09, 5.5387e-10, -9.4445e-10, 9.0294e-11,
      6.5969e-10, 7.6731e-10, -3.9314e-10, -1.4387e-10, -1.4131e-09, 5.545e-10, 8.2592e-10, -3.9184e-10, 5.171e-10,
      -2.3911e-10, 6.3439e-10, -1.0808e-10, 1.5238e-09, 2.2126e-09, 1.3079e-09, -5.4782e-10, -4.3729e-10, 4.0563e-10,
      5.1087e-11, -2.9443e-11, 5.2072e-11, 6.3012e-13, -1.1278e-11, 1.2606e-11, -1.3689e-09, -1.0223e-09, -8.8905e-10,
      1.1842e-10, 3.8149e-10, -4.3208e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.7745, 0.52144, -0.31698, -0.058742, -0.0013665,
      -1.8976, -2.4984, 0.25633, 0.0058363, 2.0659, 0.011976, -0.0018546, -0.087347, 0.001354, -0.0039035, -0.27657,
      0.0012482, 0.0, 0.0, 0.86342, -0.0029037, 0.0, 0.0, -3.5241, 0.0029381, 0.0, 0.0, -0.65715, -0.0013457, 0.0,
      0.0, -0.012063, 0.00018811, 0.0, 0.0, 0.24821, 0.0011068, 0.0, 0.0]
    - [-6.4561e-09, 4.026e-08, -1.9229e-09, 1.829e-09, 3.592e-10, -9.281e-11, 5.5568e-09, 2.0103e-09, -1.091e-08,
      1.3407e-10, 1.6562e-10, 1.3249e-11, 3.5541e-09, 3.2533e-08, 1.0907e-10, -2.6468e-10, -5.2955e-11, 2.4103e-12,
      1.3725e-09, -3.6369e-09, 6.6139e-10, 1.6825e-10, -7.4313e-12, 0.0, 2.3246e-09, -4.3741e-10, -8.8003e-11, 6.9158e-12,
      0.0, 0.0, -1.5937e-09, 4.8276e-10, -2.9901e-12, 0.0, 0.0, 0.0, -1.6814e-10, 1.6703e-11, 0.0, 0.0, 0.0, 0.0,
      3.4357e-08, 1.2426e-08, -1.2302e-08, -4.417e-10, 1.0703e-10, -2.8217e-11, 2.2688e-08, 8.7472e-08, -6.9382e-09,
      2.21e-09, 2.0929e-10, -8.376e-12, 3.3206e-08, -1.9803e-08, -2.3758e-09, -2.7295e-10, 3.0561e-12, 0.0, 1.6905e-08,
      6.6193e-09, -6.0117e-10, -1.8703e-11, 0.0, 0.0, -1.9487e-09, 3.9003e-09, -3.0934e-11, 0.0, 0.0, 0.0, -6.8005e-10,
      3.8816e-10, 0.0, 0.0, 0.0, 0.0, -1.167e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -3.5105e-09, 5.3295e-08, 1.0582e-09,
      3.3274e-09, 5.2055e-10, 7.9083e-11, 2.4152e-09, -6.6982e-09, -1.6982e-08, -2.0563e-09, 7.3242e-11, 0.0, 1.2707e-08,
      3.7794e-08, 5.169e-09, 6.5754e-10, 0.0, 0.0, 2.3656e-09, -9.903e-09, -7.4707e-10, 0.0, 0.0, 0.0, 2.1161e-09,
      2.0057e-09, 0.0, 0.0, 0.0, 0.0, -1.9165e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 1.6335e-08, 1.8261e-08, -6.9998e-10,
      1.2036e-09, 3.1575e-10, 5.7759e-09, 9.1616e-09, -6.0013e-09, -2.237e-09, 0.0, 1.72e-08, 3.8961e-09, 4.8265e-09,
      0.0, 0.0, 4.1863e-09, -8.7327e-09, 0.0, 0.0, 0.0, 1.8337e-09, 0.0, 0.0, 0.0, 0.0, -1.1512e-09, 3.0572e-09,
      -5.51e-10, -1.6243e-10, 7.574e-10, 2.6959e-09, -1.5559e-10, 0.0, 4.9651e-09, -6.3401e-09, 0.0, 0.0, 3.9765e-09,
      0.0, 0.0, 0.0, -2.7647e-10, 2.8414e-10, -7.8136e-11, -4.8806e-11, -5.6178e-11, 0.0, 3.7326e-10, 0.0, 0.0,
      -5.2561e-10, 5.4644e-10, -1.0691e-10, 1.9253e-10, 6.7022e-10, -1.1237e-10, 1.5624e-09, -8.7136e-10, 6.2539e-10,
      -1.2758e-10, -1.579e-10, 8.7808e-11, -1.4419e-09, 2.542e-10, -9.6704e-10, 1.1117e-10, -1.4649e-09, 7.575e-10,
      -6.0754e-10, 2.7444e-10, -2.8947e-10, -1.2143e-11, 2.2984e-10, -4.2594e-11, 3.2738e-09, 1.2029e-09, 4.5921e-09,
      -5.2017e-09, 3.8144e-09, -1.4867e-09, 7.7425e-10, -7.8434e-10, 1.0852e-09, -3.2997e-10, 6.365e-10, -5.5894e-11,
      8.3291e-10, -1.6836e-10, 5.3808e-10, 1.1138e-09, 1.3989e-09, -1.7407e-09, 9.7896e-11, 1.7678e-10, -3.1896e-10,
      1.5293e-10, -4.1474e-10, 1.5531e-10, -1.862e-10, -2.7524e-10, -1.9021e-10, 5.0758e-10, -4.8287e-11, -6.8379e-10,
      -7.0614e-11, 1.7545e-11, -3.0788e-11, -4.9951e-12, 3.1193e-11, 2.6207e-12, -7.1848e-11, 8.5347e-11, 1.5045e-10,
      -6.0591e-10, -1.4275e-10, 9.5645e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.83876, 0.3303, 0.22515, 0.46522, -0.014471,
      -0.71806, -0.29789, 0.094152, -0.010805, 0.89933, -0.077269, 0.0091338, 0.027211, -0.0013082, 0.00028338,
      0.054958, -0.0020898, 0.0, 0.0, -0.078841, -0.00069757, 0.0, 0.0, 0.21085, 0.017754, 0.0, 0.0, -0.012035,
      0.0027858, 0.0, 0.0, -0.0023618, 0.00024798, 0.0, 0.0, 0.0089021, -0.0018821, 0.0, 0.0]
    choice_of_form:
    - [3.2238e-08, -5.606e-08, 5.6737e-09, 9.6226e-10, 1.8745e-10, 7.5628e-11, -9.5743e-08, 3.7759e-08, -1.6965e-08,
      -1.6176e-09, -1.5718e-10, -1.3978e-11, -4.0482e-08, 2.5927e-08, 3.5407e-09, 9.3929e-10, 8.3167e-11, -2.1772e-12,
      -3.2088e-08, -2.1081e-09, -4.5542e-10, -5.4498e-11, 2.1808e-12, 0.0, -3.8343e-09, -1.5121e-10, -2.9878e-11,
      -2.5833e-12, 0.0, 0.0, -5.7743e-10, -1.2819e-10, 5.2171e-14, 0.0, 0.0, 0.0, 4.0801e-11, -2.7886e-12, 0.0,
      0.0, 0.0, 0.0, -3.3011e-07, 2.0351e-07, -1.6986e-08, 1.7047e-09, 4.0647e-10, 1.1948e-10, -3.4129e-07, 6.7728e-08,
      2.5174e-09, -8.108e-10, -2.8301e-10, 1.4682e-11, -2.0612e-07, 2.839e-08, 1.5795e-09, 9.6715e-11, -2.9664e-11,
      0.0, -5.2587e-08, -2.835e-09, 7.4318e-11, -7.7786e-12, 0.0, 0.0, -1.2805e-08, -5.6139e-10, -1.3899e-12, 0.0,
      0.0, 0.0, -3.1718e-10, 1.6947e-10, 0.0, 0.0, 0.0, 0.0, 1.3167e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.9363e-08, 1.6557e-08,
      -4.7883e-09, 4.4665e-10, 1.0344e-10, 5.2006e-11, -8.8132e-08, 2.595e-08, -9.9521e-09, -5.0652e-10, 2.4421e-11,
      0.0, -6.0774e-08, 2.0609e-08, 5.3385e-10, 1.7048e-10, 0.0, 0.0, -3.7407e-08, 1.1844e-09, 1.9931e-10, 0.0,
      0.0, 0.0, -4.5248e-09, -9.6914e-10, 0.0, 0.0, 0.0, 0.0, -5.8975e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.2446e-07,
      -1.3789e-08, 2.3109e-09, -3.9425e-10, -1.3098e-10, -1.6126e-07, 4.3646e-08, -1.116e-09, -4.463e-10, 0.0, -7.158e-08,
      3.3534e-09, 1.8963e-10, 0.0, 0.0, -1.6429e-08, -2.2787e-10, 0.0, 0.0, 0.0, -4.4543e-09, 0.0, 0.0, 0.0, 0.0,
      -1.294e-08, 9.177e-09, -1.6695e-09, -1.9587e-10, -1.9798e-08, 4.0416e-09, 1.735e-09, 0.0, -1.4595e-08, -1.8238e-09,
      0.0, 0.0, -5.8941e-09, 0.0, 0.0, 0.0, -3.6282e-10, 1.9175e-09, -7.3431e-10, 9.495e-11, -1.65e-09, 0.0, 4.9861e-10,
      0.0, 0.0, -1.0139e-09, 2.0074e-09, -1.3804e-09, 3.2866e-10, -1.3746e-09, -7.4868e-11, 1.3019e-09, -3.9954e-09,
      1.1568e-10, -1.092e-09, -9.0309e-10, 4.2629e-10, -7.0614e-10, 2.2093e-09, -8.9899e-10, 5.5023e-09, 1.538e-09,
      1.6744e-10, 2.799e-10, -3.3757e-09, 4.7108e-09, -1.7969e-09, 2.778e-09, -4.1995e-10, 1.878e-08, 7.2985e-08,
      2.6188e-09, -5.9479e-08, 8.2329e-09, 8.6818e-12, -5.2119e-09, 7.4326e-09, -7.7984e-09, 2.7708e-09, -3.1868e-09,
      -5.8932e-10, -8.9252e-09, -1.4482e-08, -8.3554e-09, 1.0847e-08, -6.2787e-09, -1.2667e-10, 4.9065e-10, 5.5232e-10,
      -1.1695e-09, 8.9462e-10, -2.1414e-09, 1.9819e-10, 2.725e-09, -1.782e-09, 1.5368e-09, 5.799e-10, 5.8039e-10,
      2.471e-11, 1.3628e-09, -1.3766e-09, 1.5759e-09, 1.1826e-12, 4.0963e-10, 5.9028e-11, -1.8802e-09, 3.3698e-09,
      1.4799e-12, -2.1768e-09, 1.8815e-09, -8.6618e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -18.253, -0.39247, -0.16697,
      -0.00040916, -0.0011739, 32.093, 2.5252, 0.076135, -0.0051882, -9.0409, 0.029614, 0.0029858, -0.29873, 1.7148e-05,
      -0.002198, -0.49238, 0.0014514, 0.13227, 1.6551e-05, -0.084973, -0.00058161, -0.0053185, 2.0515e-05, 9.1888,
      -0.0031495, -0.43751, 0.00018354, -1.1395, 0.0031505, -0.13242, 4.6273e-05, -0.077575, -0.00017112, -0.1505,
      4.4789e-05, 0.28877, -0.001154, 0.0, 0.0]
    - [-6.4234e-08, 4.7133e-08, -8.0861e-09, -8.1275e-11, -6.5613e-11, 2.878e-11, -1.3188e-07, 5.9151e-08, 4.5305e-09,
      3.0358e-10, -1.6566e-10, 2.5589e-11, -1.651e-07, 5.9534e-09, -1.6487e-09, -6.8736e-11, -8.5931e-11, 3.7314e-12,
      -7.2344e-08, 1.1835e-08, 2.6576e-10, 9.7671e-11, -6.9717e-13, 0.0, -1.2554e-08, -1.1934e-11, 9.9619e-12, -1.044e-13,
      0.0, 0.0, -1.4487e-09, -3.7795e-12, 9.3351e-14, 0.0, 0.0, 0.0, 7.2671e-11, -2.5146e-11, 0.0, 0.0, 0.0, 0.0,
      -7.7978e-07, -3.7746e-08, 1.0312e-08, -1.2792e-09, -1.9511e-10, 4.6484e-11, -1.236e-06, 4.3411e-10, -4.5293e-09,
      -5.7521e-10, -1.0913e-10, 3.8296e-11, -5.6743e-07, 2.6817e-08, 9.4497e-10, 5.9907e-10, -6.2626e-11, 0.0, -1.9242e-07,
      -8.9196e-09, -6.2689e-10, 3.6915e-13, 0.0, 0.0, -4.7136e-08, 6.1275e-10, 6.1534e-11, 0.0, 0.0, 0.0, -1.1315e-09,
      4.3506e-10, 0.0, 0.0, 0.0, 0.0, 4.8471e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0414e-07, 2.8789e-08, -4.1588e-09,
      2.682e-10, -2.2488e-11, 5.8308e-11, -2.188e-07, 5.9962e-08, 3.7843e-09, -3.1482e-10, -2.9084e-10, 0.0, -2.1967e-07,
      3.3881e-09, -2.1332e-10, 6.5831e-10, 0.0, 0.0, -9.5205e-08, 1.0207e-08, -6.2937e-10, 0.0, 0.0, 0.0, -1.2689e-08,
      1.0175e-09, 0.0, 0.0, 0.0, 0.0, -1.6224e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -2.9672e-07, -9.3608e-11, 1.1449e-09,
      -4.7523e-10, -1.2767e-10, -4.5648e-07, -1.1235e-08, 3.895e-09, 5.2748e-10, 0.0, -2.1599e-07, -6.5646e-10,
      -2.6118e-11, 0.0, 0.0, -6.6368e-08, -3.1798e-09, 0.0, 0.0, 0.0, -1.6099e-08, 0.0, 0.0, 0.0, 0.0, -2.9296e-08,
      6.2922e-09, 1.6404e-09, -4.6038e-11, -6.7334e-08, -5.2437e-09, 5.6387e-10, 0.0, -4.8658e-08, -3.002e-09, 0.0,
      0.0, -2.1969e-08, 0.0, 0.0, 0.0, -3.2589e-10, 1.7084e-09, 3.3094e-10, -1.1604e-09, 2.831e-10, 0.0, -3.9013e-10,
      0.0, 0.0, 2.8575e-11, 3.293e-09, -4.1068e-09, 3.1194e-10, -4.9133e-09, -4.4816e-10, -6.9839e-09, -1.0986e-08,
      -4.6199e-09, -2.2008e-09, -4.1793e-09, 7.0951e-10, 1.6552e-08, 1.7397e-08, 1.6588e-08, 5.0861e-09, 1.5121e-08,
      5.7062e-10, -6.6182e-10, -3.6053e-09, 5.1523e-09, -2.1514e-09, 3.7127e-09, -5.7375e-10, -4.3002e-08, -4.4596e-08,
      -4.7679e-08, 5.9136e-09, -2.4138e-08, -1.9607e-09, -1.0602e-08, 2.0687e-08, -2.1215e-08, 7.504e-09, -1.4378e-08,
      7.2767e-10, -1.3259e-08, -7.1687e-09, -2.232e-08, -1.0884e-08, -9.9667e-09, -4.4512e-09, 1.8296e-09, 2.2268e-10,
      7.496e-11, 9.7196e-10, -4.0163e-09, 3.2349e-10, 7.9327e-09, 2.0396e-09, 8.5558e-09, 1.7981e-09, 3.4448e-09,
      3.3567e-09, 2.7999e-09, -1.9397e-09, 3.3581e-09, -5.4449e-10, 5.5459e-10, -1.2859e-10, -5.6727e-09, 1.2077e-09,
      -2.9561e-09, 2.8068e-10, 3.2143e-09, -1.5851e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 6.0127, 0.12015, 0.11573,
      -0.081423, 0.011396, -8.8533, 1.1629, 0.014036, -0.0060306, 3.2098, 0.053751, -0.0005421, 0.093922, 0.00041619,
      0.00039531, 0.11253, 0.00088855, 0.062778, 0.00022322, -0.057204, 0.001602, 0.0095396, 1.8088e-05, -2.9649,
      -0.012465, 0.15062, -6.8593e-05, 0.31579, -0.0028947, 0.047242, -2.0525e-05, 0.020367, 0.00013485, 0.053973,
      -2.1535e-05, -0.083678, 0.00099783, 0.0, 0.0]
    - [5.1625e-08, -1.1655e-07, 1.1169e-08, -6.5572e-09, -5.2697e-10, -6.3295e-10, 3.8146e-08, -2.3679e-07, 4.5401e-08,
      5.4127e-09, 1.6703e-09, 4.303e-11, -6.6292e-09, -1.7703e-07, -1.0301e-08, -3.1887e-09, -2.8911e-10, 4.2081e-12,
      1.0989e-08, -2.1077e-08, 2.0913e-09, 3.3981e-10, -4.4256e-12, 0.0, -2.968e-10, -4.1847e-09, 7.5087e-11, 8.9048e-12,
      0.0, 0.0, 4.4179e-10, 7.4033e-10, -6.3028e-12, 0.0, 0.0, 0.0, -6.1624e-11, -1.8846e-11, 0.0, 0.0, 0.0, 0.0,
      -5.0574e-08, -6.4793e-07, 3.3153e-08, -4.7186e-09, -1.2427e-09, -5.44e-10, 9.4221e-08, -7.0057e-07, 7.1322e-08,
      5.1662e-09, 8.1139e-10, -1.2521e-10, 1.5001e-08, -3.1687e-07, -7.0299e-09, -1.218e-09, 6.4814e-11, 0.0, 6.4451e-09,
      -4.1112e-08, -9.9818e-10, 1.3591e-11, 0.0, 0.0, -8.6541e-09, -4.4296e-09, 1.0621e-10, 0.0, 0.0, 0.0, 4.7642e-10,
      9.5592e-10, 0.0, 0.0, 0.0, 0.0, 9.6608e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 8.3817e-08, -1.103e-07, 2.4573e-08, -3.0182e-09,
      2.0347e-10, -6.273e-10, 2.8328e-08, -3.4679e-07, 2.837e-08, -4.0864e-10, 3.1859e-10, 0.0, 1.7373e-09, -1.6763e-07,
      2.3214e-09, 2.5833e-10, 0.0, 0.0, -2.3975e-09, -4.1318e-08, -1.9894e-09, 0.0, 0.0, 0.0, 2.7174e-09, 7.0045e-10,
      0.0, 0.0, 0.0, 0.0, -2.8395e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -6.4966e-09, -2.1948e-07, 2.0884e-08, 4.1067e-10,
      4.5024e-10, 8.4595e-09, -2.8697e-07, 1.4035e-09, -2.2499e-09, 0.0, 1.6121e-08, -7.0022e-08, 3.0755e-09, 0.0,
      0.0, -8.8337e-09, -1.7996e-08, 0.0, 0.0, 0.0, -2.6955e-09, 0.0, 0.0, 0.0, 0.0, 2.6883e-08, -9.6635e-09, 2.4777e-09,
      3.2206e-10, 8.5955e-09, -5.6177e-08, -1.1118e-09, 0.0, -2.9982e-09, -1.5807e-08, 0.0, 0.0, -6.0281e-09, 0.0,
      0.0, 0.0, 3.2909e-09, 3.9959e-09, -4.7571e-10, 2.0458e-09, 7.3775e-10, 0.0, -2.3928e-09, 0.0, 0.0, 7.2112e-09,
      4.0052e-09, 4.4286e-09, -4.54e-09, -1.3318e-09, -2.2579e-09, -2.0977e-08, -1.5719e-08, -1.5707e-08, -1.4699e-09,
      1.844e-09, -1.8336e-09, 2.6328e-08, 1.454e-08, 2.9234e-08, 6.575e-09, 6.1159e-09, 3.6899e-09, -3.5231e-09,
      8.4377e-09, -1.1868e-08, 4.7055e-09, -7.5253e-09, 8.5076e-10, -1.0858e-08, -1.7549e-08, -1.4384e-08, -3.3589e-09,
      -1.3277e-08, 4.7193e-10, 4.4724e-09, -7.3906e-09, 1.313e-08, -6.5022e-10, 1.3365e-08, 6.5261e-09, -8.7559e-09,
      -1.9692e-08, -2.4615e-09, -1.1719e-08, -1.0595e-08, -6.0539e-09, 9.3075e-10, -2.1048e-09, 1.9183e-09, -2.2034e-09,
      9.1294e-09, -4.8607e-10, -1.4329e-09, 3.8544e-09, -1.322e-09, -3.5357e-09, -3.9394e-09, -1.5393e-09, -4.8317e-10,
      2.4499e-10, -1.688e-09, 3.4343e-10, -3.1474e-10, 1.158e-11, 2.245e-09, 2.4271e-09, 1.6507e-09, 5.8777e-09,
      -1.4732e-09, 2.1058e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -3.1257, -0.89465, 0.65422, -0.20567, -0.0049321, 2.7841,
      -4.0756, 0.19878, -0.0002074, -3.1204, -0.10617, 0.0064495, -0.087224, -0.00027223, -0.00061166, -0.15794,
      -0.0018052, 0.019731, -0.00033697, 0.080506, -0.0037504, 0.027745, -0.00019047, 0.56058, 0.027603, 0.026512,
      -0.00048745, -0.059609, 0.0029798, -0.012727, -3.8731e-05, -0.017962, 0.00041572, -0.026208, -1.7769e-06,
      0.013861, -0.0011455, 0.0, 0.0]
    - [-5.1887e-08, -2.0182e-08, -2.5448e-08, -4.8461e-09, -2.464e-09, -1.0083e-10, 3.4442e-08, 1.7258e-07, 3.0715e-08,
      1.5907e-08, 1.4361e-09, 3.0353e-10, -2.8869e-08, 2.2457e-08, -3.2112e-08, -6.7056e-09, -6.987e-10, 1.7419e-11,
      8.8563e-09, 6.9861e-08, 7.4961e-09, 7.457e-10, -3.5107e-11, 0.0, -1.0022e-08, -4.9003e-09, 4.8837e-11, 1.8114e-11,
      0.0, 0.0, 5.6569e-10, 7.5371e-10, -2.5358e-12, 0.0, 0.0, 0.0, -2.0984e-10, -4.2424e-12, 0.0, 0.0, 0.0, 0.0,
      7.7524e-08, 2.0898e-07, -5.0393e-10, -1.2627e-09, -2.087e-09, -2.0315e-11, 6.6423e-08, 2.9064e-07, 2.5585e-08,
      1.1173e-08, 1.4544e-10, 6.7938e-11, -1.0859e-08, 9.2092e-08, -1.6719e-08, -1.2271e-09, -1.0713e-11, 0.0, 1.2074e-08,
      4.8886e-08, -3.2516e-11, 5.0124e-11, 0.0, 0.0, -7.542e-10, 6.0189e-09, 1.5248e-11, 0.0, 0.0, 0.0, -7.305e-10,
      -6.0896e-10, 0.0, 0.0, 0.0, 0.0, -1.9738e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -4.0278e-08, 2.5686e-08, -3.0898e-09,
      2.9661e-09, -1.5031e-09, 2.5454e-10, 1.0641e-08, 1.1874e-07, 2.6685e-09, 3.0971e-09, -1.1609e-09, 0.0, -2.6623e-09,
      9.0655e-08, -2.6934e-09, 2.2439e-09, 0.0, 0.0, -5.4366e-09, 2.8032e-08, -3.065e-09, 0.0, 0.0, 0.0, -2.6793e-09,
      5.9059e-09, 0.0, 0.0, 0.0, 0.0, -7.1569e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 4.1331e-08, 9.197e-08, 8.5818e-09, 1.5381e-09,
      -3.6975e-10, 1.0476e-08, 6.9698e-08, -1.1057e-09, -9.9793e-10, 0.0, 1.0728e-08, 5.0088e-08, 1.9638e-09, 0.0,
      0.0, -2.4488e-09, 1.1024e-08, 0.0, 0.0, 0.0, 1.1165e-09, 0.0, 0.0, 0.0, 0.0, -7.8398e-09, -7.0662e-09, 3.7319e-09,
      -3.204e-10, -3.3052e-09, 1.0371e-08, 3.4261e-10, 0.0, 5.41e-09, 1.2691e-08, 0.0, 0.0, 2.4782e-09, 0.0, 0.0,
      0.0, -1.2492e-09, -3.5062e-09, 4.6305e-10, -1.0637e-09, -1.1471e-09, 0.0, 6.965e-10, 0.0, 0.0, -2.471e-09,
      -3.2735e-09, -1.8399e-09, 4.5289e-10, 3.2065e-10, 1.8048e-09, 7.1767e-09, 7.7613e-09, 6.2841e-09, 2.0608e-09,
      1.82e-09, 5.9188e-12, -7.8688e-09, 3.0686e-10, -1.0047e-08, -3.0479e-09, -7.5861e-09, -1.6643e-09, -5.152e-10,
      -8.838e-09, 2.5241e-09, -8.3211e-10, 3.718e-09, -5.4542e-10, 1.6703e-08, 2.6518e-08, 2.1322e-08, -8.6219e-09,
      2.2927e-09, -3.2809e-09, -1.0853e-08, -3.3682e-08, -1.5702e-08, 2.1468e-09, 6.13e-09, 2.2841e-09, 8.9351e-09,
      2.5075e-08, 8.9311e-09, 3.4088e-09, -1.5379e-09, 7.6157e-10, -9.9945e-10, -1.5952e-09, -2.9475e-09, 9.2731e-10,
      -3.732e-10, 8.0591e-10, 1.448e-09, 7.0888e-09, 2.4258e-09, 1.0554e-10, -1.5285e-09, -1.2842e-10, -6.8297e-10,
      -1.7942e-09, 5.7399e-10, 5.051e-10, -3.0812e-10, -1.1509e-10, -6.7031e-10, -4.1332e-09, -1.2663e-09, -1.8539e-09,
      1.2185e-09, -4.9937e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.58092, -1.416, 1.8971, -0.52353, 0.015356, 3.4834,
      1.5865, -0.20255, 0.0019209, -1.5242, 0.07132, -0.0066355, -0.030126, 0.0009126, 5.74e-05, -0.074435, 0.0025037,
      0.12979, -0.00038718, -0.282, -8.1396e-07, 0.13152, -0.00029394, -0.077673, 0.0020471, 0.38159, -0.0011263,
      -0.10136, -0.0026051, 0.018482, -0.00017724, -0.038301, -2.1735e-06, -0.0095523, -0.00014249, -0.0086112,
      0.0010938, 0.0, 0.0]
    - [2.4137e-07, 1.0294e-07, -3.6044e-09, -1.4318e-09, -4.0563e-10, 5.6966e-11, 4.6275e-08, 4.915e-08, 4.0767e-09,
      1.8867e-09, 4.775e-11, 4.0445e-11, -6.1736e-09, -1.4353e-09, -3.0892e-09, -7.2675e-10, -7.5922e-11, 9.9853e-13,
      6.8509e-09, 5.1049e-09, 9.4784e-10, 9.3459e-11, -2.3881e-12, 0.0, 1.7611e-09, -1.7454e-09, -4.9965e-12, 1.7518e-12,
      0.0, 0.0, 1.6904e-09, 7.9907e-11, -1.6735e-12, 0.0, 0.0, 0.0, -1.1834e-11, -3.824e-12, 0.0, 0.0, 0.0, 0.0,
      -5.3727e-07, -2.5095e-07, -9.937e-09, 1.1982e-09, -2.6388e-10, 1.0226e-11, -1.0869e-07, 7.1238e-08, -2.0047e-09,
      1.0592e-09, -2.9364e-11, 1.1447e-11, 3.8057e-08, 2.5725e-08, -1.298e-09, -1.7993e-10, 2.2322e-12, 0.0, 1.9099e-08,
      2.0261e-09, 1.0817e-10, -1.1292e-11, 0.0, 0.0, 8.7587e-09, -4.2305e-11, 7.7256e-12, 0.0, 0.0, 0.0, 3.0831e-11,
      -6.5196e-11, 0.0, 0.0, 0.0, 0.0, -1.1041e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 3.2063e-07, 1.6538e-07, -2.6058e-09,
      -1.1877e-09, -3.6827e-10, 6.9908e-11, 5.4283e-08, 5.557e-08, 2.822e-09, 7.1294e-10, -1.9362e-10, 0.0, -1.1624e-08,
      1.1651e-09, -3.9961e-10, 2.8828e-10, 0.0, 0.0, 6.5519e-09, 8.5744e-10, -3.2858e-10, 0.0, 0.0, 0.0, 2.7235e-09,
      -5.6501e-10, 0.0, 0.0, 0.0, 0.0, 1.6388e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -2.1882e-07, -1.3351e-07, -4.3505e-09,
      2.8628e-10, -2.296e-10, -6.5519e-08, 3.1955e-08, 1.5519e-09, 3.8363e-10, 0.0, 5.9816e-09, 6.7986e-09, -7.3726e-10,
      0.0, 0.0, 7.4596e-09, 9.3378e-10, 0.0, 0.0, 0.0, 2.9349e-09, 0.0, 0.0, 0.0, 0.0, 1.1515e-07, 1.5031e-07, 1.7407e-10,
      -3.936e-10, 4.604e-08, 2.1212e-09, 7.7912e-11, 0.0, -8.1344e-09, -2.5783e-09, 0.0, 0.0, 4.3097e-10, 0.0, 0.0,
      0.0, 1.3539e-08, 3.154e-08, 3.4985e-10, 9.8649e-09, -1.5708e-09, 0.0, -4.2244e-09, 0.0, 0.0, 2.3221e-08, 3.779e-08,
      1.0987e-08, -7.8063e-10, -4.5372e-09, -1.148e-09, -5.451e-08, -8.3525e-08, -2.3115e-08, 3.9932e-09, 1.2643e-08,
      3.0654e-09, 3.2202e-08, 4.1799e-08, 8.1389e-09, -5.8343e-09, -1.324e-08, -1.9159e-09, 1.9982e-08, 2.7416e-08,
      9.1954e-09, 4.5185e-10, -4.9934e-10, -7.6232e-10, -9.0328e-08, -1.792e-07, -8.965e-08, 4.0795e-09, 4.9026e-09,
      1.6257e-09, 1.2788e-07, 3.5178e-07, 1.638e-07, -2.4147e-09, -2.3613e-09, -1.2465e-08, -7.2613e-08, -1.7271e-07,
      -7.5664e-08, 3.0038e-09, 8.5551e-09, 6.7797e-09, -2.1467e-09, 1.6796e-08, 8.7526e-09, 3.8672e-10, -1.8489e-09,
      -5.5012e-10, -2.1439e-08, -7.0205e-08, -2.848e-08, -8.8109e-11, 3.8416e-09, 3.3358e-09, 4.0531e-09, 8.3519e-10,
      8.0254e-10, 9.7522e-11, -4.4647e-10, -8.2356e-11, 1.6216e-08, 4.4117e-08, 1.6277e-08, -7.4049e-10, -2.2451e-09,
      -2.2521e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.84875, -0.1212, 0.17795, -0.09893, 0.0041408, -0.24903, 0.78967,
      -0.03444, -0.00094176, 0.80353, 0.027967, -0.0017401, -0.0030275, 0.00051592, -0.0011435, -0.18124, 0.0017421,
      0.3617, -0.00067765, -0.12486, -0.00091514, -0.070877, 5.5018e-05, 0.0026398, 0.0035274, -1.097, 0.0008439,
      0.45263, -0.00061831, -0.031453, 5.8619e-06, 0.16472, -0.00011403, 0.0062575, -3.415e-05, -0.082252, 9.0299e-05,
      0.0, 0.0]
    - [-6.5183e-08, -7.6806e-08, 5.4709e-10, 1.6447e-09, -1.5361e-10, 7.0463e-11, 2.8593e-09, -1.4486e-08, -4.6139e-09,
      8.1723e-10, -4.8082e-11, 1.7485e-11, -6.0186e-09, 2.0939e-08, -2.9079e-09, 1.6882e-10, 5.6901e-12, 3.0178e-12,
      -1.1166e-08, 1.4693e-08, -2.359e-10, -2.7787e-11, -2.6787e-12, 0.0, -5.5056e-09, 4.8291e-09, 3.8808e-11, 9.2236e-13,
      0.0, 0.0, -3.5405e-09, 1.0728e-11, 3.1915e-12, 0.0, 0.0, 0.0, -3.7698e-11, 3.554e-12, 0.0, 0.0, 0.0, 0.0,
      2.92e-07, 2.4478e-07, 1.3461e-08, 1.5672e-09, 1.7316e-11, 9.8428e-11, 1.0453e-07, -1.0403e-07, 7.6567e-10,
      2.1769e-09, -1.4594e-10, 4.3294e-11, -6.4713e-09, -4.706e-09, -3.4796e-09, 9.2336e-11, -3.7651e-11, 0.0, -2.3967e-08,
      1.333e-08, -2.5696e-10, 3.6373e-11, 0.0, 0.0, -1.715e-08, 2.8255e-09, -1.5019e-11, 0.0, 0.0, 0.0, -4.1671e-10,
      -1.1879e-10, 0.0, 0.0, 0.0, 0.0, -1.3167e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0902e-07, -1.6487e-07, 3.2223e-09,
      2.1214e-09, -7.3927e-11, 1.482e-10, -3.9897e-09, -2.3977e-08, -7.0301e-09, 8.6163e-10, -2.0884e-10, 0.0, 4.7972e-09,
      2.6241e-08, -1.266e-09, 4.5643e-11, 0.0, 0.0, -1.3526e-08, 1.387e-08, 6.2414e-11, 0.0, 0.0, 0.0, -5.7868e-09,
      4.711e-09, 0.0, 0.0, 0.0, 0.0, -3.6712e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 7.8593e-08, 1.4949e-08, 6.1072e-09, 1.0984e-09,
      1.2036e-10, 1.5048e-08, -4.3191e-08, -3.1949e-09, -5.7381e-10, 0.0, 1.0503e-08, 7.5035e-09, 1.4901e-09, 0.0,
      0.0, -1.0596e-08, 1.7554e-09, 0.0, 0.0, 0.0, -5.3952e-09, 0.0, 0.0, 0.0, 0.0, -3.6626e-08, -6.2903e-08, 1.2573e-09,
      5.2337e-10, 9.9634e-09, -7.5048e-09, -5.3273e-10, 0.0, 1.0548e-08, 1.7543e-09, 0.0, 0.0, -1.3755e-09, 0.0,
      0.0, 0.0, -6.635e-09, -1.8566e-08, -6.8432e-11, -8.0321e-10, 1.1646e-09, 0.0, 3.7664e-09, 0.0, 0.0, -1.8204e-08,
      -3.5724e-08, -6.0102e-09, 3.7487e-10, 5.2472e-09, 1.561e-09, 6.3179e-08, 1.178e-07, 2.9938e-08, -3.771e-09,
      -1.5994e-08, -4.3519e-09, -1.0104e-07, -1.7663e-07, -6.5228e-08, 6.7251e-09, 2.4649e-08, 6.1113e-09, 2.5287e-08,
      3.8261e-08, 2.3628e-08, -7.7452e-10, -8.319e-09, -1.1163e-09, -3.3552e-08, -1.0027e-07, -3.5045e-08, -3.2993e-09,
      6.2172e-09, 4.6172e-09, 9.9567e-08, 2.2457e-07, 1.0765e-07, -4.0946e-11, 1.4428e-09, -7.2763e-09, -1.857e-08,
      -5.7316e-08, -2.8952e-08, -3.4044e-09, -1.0293e-09, 1.2255e-10, 1.3733e-09, 9.3482e-09, -1.8584e-09, 6.8416e-10,
      -7.8099e-11, -2.689e-11, -1.1625e-08, -2.454e-08, -1.5262e-08, -1.5927e-09, -4.2015e-10, 3.7118e-10, -1.4077e-09,
      1.8873e-09, 2.0383e-10, 8.3993e-11, -8.2744e-11, -1.8075e-11, 5.1403e-09, 4.9312e-09, 9.1443e-09, 1.3102e-09,
      6.5833e-10, 3.0093e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.79213, 0.12522, 0.12959, 0.12607, -0.0023315, -1.1364,
      -1.5765, 0.013862, 0.0035557, -0.59582, -0.064857, 0.0019034, -0.013283, -0.0011487, 0.00043065, 0.20922,
      -0.0033725, -0.72597, 0.00083554, 1.0399, 0.0017248, -0.22545, 0.00018829, 0.90101, -0.0078039, -1.0245, 0.00064327,
      0.18527, 0.0012252, -0.033226, 4.0762e-05, 0.075708, -0.00015682, -0.011845, 4.8737e-05, -0.00078249, -0.00023203,
      0.0, 0.0]
    - [1.2012e-07, 4.0737e-08, -3.3597e-09, 4.3055e-09, -1.5474e-10, 3.5806e-10, 2.392e-08, 4.5008e-08, -1.9175e-08,
      8.2879e-10, -1.0588e-09, -8.0499e-12, -2.9198e-08, 6.7859e-08, -8.0686e-10, 1.7724e-09, 1.793e-10, 4.524e-12,
      -8.1698e-09, 1.9938e-08, -1.9174e-09, -2.4234e-10, 3.475e-12, 0.0, -9.9322e-09, 9.5949e-09, 4.9874e-11, -3.1255e-13,
      0.0, 0.0, -6.3085e-09, -1.3432e-10, 6.629e-12, 0.0, 0.0, 0.0, -2.7031e-11, 1.0693e-11, 0.0, 0.0, 0.0, 0.0,
      -1.3797e-07, -1.5893e-07, 1.1432e-08, 4.5271e-09, -5.0437e-10, 2.6864e-10, 8.4724e-08, -4.4147e-08, -3.8319e-09,
      5.7416e-09, -6.2075e-10, 1.2702e-10, 1.1218e-07, 2.9448e-08, -6.7175e-09, 3.2189e-10, -7.2988e-11, 0.0, -4.7642e-08,
      3.2566e-08, -2.6428e-10, 1.7065e-11, 0.0, 0.0, -2.3042e-08, 4.5208e-09, -6.3183e-11, 0.0, 0.0, 0.0, -4.0544e-10,
      -1.8709e-10, 0.0, 0.0, 0.0, 0.0, -1.3986e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.0274e-07, 7.9308e-08, -2.0562e-09,
      4.5372e-09, -3.9323e-10, 5.8521e-10, 7.5801e-08, 3.5709e-08, -1.8696e-08, 2.9204e-09, -5.83e-10, 0.0, -2.3203e-08,
      6.8183e-08, -3.6522e-09, -1.428e-10, 0.0, 0.0, -2.8349e-09, 2.6744e-08, 1.1055e-09, 0.0, 0.0, 0.0, -1.1873e-08,
      6.8324e-09, 0.0, 0.0, 0.0, 0.0, -6.2526e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -1.971e-08, -2.1378e-08, 8.2888e-09,
      2.9122e-09, -9.8631e-11, 5.6914e-08, -4.388e-08, -7.9545e-09, -7.1731e-10, 0.0, 5.1834e-08, 2.7481e-08, 2.0769e-09,
      0.0, 0.0, -2.0574e-08, 6.0119e-09, 0.0, 0.0, 0.0, -6.7081e-09, 0.0, 0.0, 0.0, 0.0, 8.6495e-08, 4.5016e-08,
      3.0094e-09, 1.2199e-09, 4.8176e-08, -2.4009e-08, -1.8584e-09, 0.0, 4.5773e-09, 1.4887e-09, 0.0, 0.0, 4.8148e-09,
      0.0, 0.0, 0.0, 1.0202e-08, 1.2312e-08, 3.4513e-10, 8.7846e-09, -4.5695e-09, 0.0, -4.3001e-09, 0.0, 0.0, 2.119e-08,
      2.2323e-08, 1.3662e-08, -4.0366e-09, -3.9089e-09, 3.1296e-10, -5.8527e-08, -7.1992e-08, -3.5612e-08, 8.0442e-09,
      1.5021e-08, 1.9538e-09, 6.5561e-08, 1.0714e-07, 4.0054e-08, -5.4862e-09, -1.8346e-08, -3.7175e-09, -5.0132e-09,
      -2.5482e-08, -7.5068e-09, -6.5418e-10, -2.4782e-09, 4.5614e-10, 2.1298e-08, 9.4961e-09, 4.4933e-08, 7.312e-09,
      1.3702e-08, 6.1442e-09, -1.755e-08, -4.4997e-08, -7.9242e-09, -6.5585e-09, 1.003e-08, 5.3496e-10, -5.3464e-09,
      -4.3813e-09, 2.3347e-09, 1.5752e-09, 1.0137e-08, -1.3243e-09, -5.604e-09, 4.1271e-09, -2.9511e-09, 2.1219e-10,
      -6.3938e-10, 2.6697e-10, -4.0676e-09, -1.7917e-09, -6.1235e-09, 5.8972e-10, 1.265e-09, -6.2541e-10, 1.3064e-09,
      1.3029e-09, -1.2712e-09, -1.5203e-12, -2.4758e-10, 2.2074e-10, 6.475e-09, 1.2682e-09, 6.7506e-09, -1.8507e-10,
      -2.8333e-09, 3.1742e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.48, 0.44321, -0.055784, 0.34534, -0.0054288, 1.7726,
      -2.5299, 0.099519, 0.0047693, -2.6997, -0.095343, 0.0036837, -0.051015, -0.0017427, 0.00024042, -0.054155,
      -0.0045635, -0.034613, -0.00083676, -0.070285, 0.0058509, 0.13336, -7.3532e-05, -0.5769, -0.01388, 0.39166,
      5.4374e-05, 0.029382, 0.00061723, -0.0079693, 0.00010259, 0.0017142, -0.0003894, -0.041414, 0.0001285, -0.018604,
      0.00010143, 0.0, 0.0]
    - [-3.312e-08, -1.2147e-08, 5.9672e-09, -4.3262e-09, -9.0941e-10, -3.804e-10, 2.2128e-08, 5.8788e-08, 3.6327e-08,
      4.0283e-10, 6.1957e-11, -1.9942e-10, -3.0937e-09, 1.8688e-08, 2.1462e-09, 9.9843e-10, 2.4139e-10, -2.6206e-12,
      -5.5159e-09, 1.5515e-08, -2.7599e-09, -2.0608e-10, 1.4296e-11, 0.0, 3.0608e-09, 4.739e-09, 5.5346e-11, -3.5198e-12,
      0.0, 0.0, 1.9274e-09, -5.298e-10, -4.2115e-12, 0.0, 0.0, 0.0, 1.1751e-10, -2.6149e-12, 0.0, 0.0, 0.0, 0.0,
      -6.1249e-08, 8.203e-08, 2.1885e-08, -9.2915e-09, -1.9467e-09, -5.441e-10, -9.5529e-08, 2.358e-07, 8.6444e-08,
      8.5045e-09, 9.0289e-10, -1.0523e-10, -1.0643e-07, 6.7452e-09, -1.633e-08, -2.1549e-09, 4.6578e-11, 0.0, 3.0045e-08,
      5.8697e-08, -3.0467e-10, 1.2204e-10, 0.0, 0.0, 1.2226e-09, -1.1823e-09, 2.4998e-11, 0.0, 0.0, 0.0, 8.1243e-10,
      -2.313e-10, 0.0, 0.0, 0.0, 0.0, 3.1077e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -5.3147e-08, -4.6528e-09, 3.8712e-09,
      -6.6828e-09, -1.1723e-09, -5.1981e-10, -2.1414e-10, 9.0541e-08, 4.1677e-08, 3.948e-09, 4.5379e-10, 0.0, -1.6208e-08,
      2.7544e-08, -6.8968e-09, -2.1319e-09, 0.0, 0.0, -8.1099e-09, 3.0079e-08, 6.9725e-10, 0.0, 0.0, 0.0, 1.0338e-09,
      1.2955e-09, 0.0, 0.0, 0.0, 0.0, 2.353e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -1.671e-08, 6.3569e-08, 1.4812e-08, -9.5904e-10,
      1.1303e-10, -6.1762e-08, 5.9421e-08, 4.844e-09, -2.2229e-09, 0.0, -2.9979e-08, 5.1166e-08, 2.1177e-09, 0.0,
      0.0, -2.0021e-09, 9.1341e-09, 0.0, 0.0, 0.0, 2.08e-09, 0.0, 0.0, 0.0, 0.0, -1.6309e-08, 1.5823e-08, 3.5624e-09,
      2.2882e-10, -2.8451e-08, 1.6019e-08, -6.9751e-10, 0.0, -6.8633e-09, 2.1436e-08, 0.0, 0.0, -5.9194e-09, 0.0,
      0.0, 0.0, -1.4217e-09, 1.412e-09, -5.0137e-11, -3.6413e-09, 9.78e-10, 0.0, 2.834e-10, 0.0, 0.0, -2.2001e-09,
      2.1946e-09, -4.6883e-09, 1.143e-09, -5.079e-10, 1.9864e-09, 3.8271e-09, -2.9518e-09, 7.6986e-09, 1.6891e-09,
      -2.5235e-10, -4.5399e-10, 2.9719e-10, -9.4493e-10, -5.6027e-10, -7.0314e-09, -2.0018e-09, -2.6357e-09, -1.7583e-09,
      1.1467e-09, -1.0956e-09, 1.3112e-09, 5.3508e-09, -3.0238e-10, -1.0495e-08, 1.1865e-08, -3.1084e-08, 9.6951e-09,
      -1.2095e-08, -9.5871e-09, -8.3946e-09, 3.3131e-10, -1.4659e-08, 4.9416e-09, -7.6512e-09, 1.1302e-08, 7.6228e-11,
      2.757e-09, -2.0037e-09, 4.3469e-09, -4.0171e-09, 6.1404e-11, 2.0868e-09, -1.059e-09, 4.4384e-09, -6.8156e-10,
      -7.2977e-10, 1.788e-10, 2.4916e-09, -2.8456e-09, 3.802e-09, -2.0823e-09, 1.6843e-09, 4.4473e-10, 1.2368e-09,
      1.5769e-09, 1.8986e-09, -8.3412e-10, 8.8764e-10, 2.4597e-10, -3.5161e-09, 1.0204e-10, -5.458e-09, 1.3277e-09,
      -3.416e-10, -1.3595e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.5396, 0.17927, -0.4998, 0.076951, 0.011874, -1.3575,
      -8.0862, 0.11181, -0.0015756, -1.2272, -0.15118, -3.1152e-05, -0.038244, 0.00036944, -0.00010148, 0.054122,
      -0.0024249, -0.38838, -0.0015141, 0.6273, -0.0030788, -0.12806, -0.00060714, 0.3465, 0.014346, -0.25233, -4.2357e-06,
      0.017475, 0.0051708, -0.027143, 0.00021867, -0.0037023, 0.00060676, -0.026253, 0.00030499, 0.04799, -0.001063,
      0.0, 0.0]
    - [1.2367e-08, -2.3608e-08, 3.7987e-09, -8.4251e-09, 3.3137e-09, -2.3988e-09, 2.2216e-08, 8.1845e-08, 1.3693e-08,
      -1.3896e-08, 5.1627e-09, -2.1063e-10, -1.7362e-08, 4.8924e-08, 8.055e-09, -1.7985e-09, -9.3826e-11, 6.5237e-12,
      -1.0715e-09, 5.8067e-09, -7.8472e-10, 1.7345e-10, -2.5178e-11, 0.0, -1.1821e-09, 1.8527e-09, 2.9289e-11, -6.31e-12,
      0.0, 0.0, -9.5587e-10, -2.0942e-10, 3.1622e-12, 0.0, 0.0, 0.0, -2.1787e-11, 1.615e-11, 0.0, 0.0, 0.0, 0.0,
      1.4423e-08, 1.5376e-07, 4.3557e-08, -1.9865e-08, 5.1758e-09, -1.544e-09, -1.8113e-08, 4.7664e-08, 2.0125e-08,
      -1.9721e-08, 2.7923e-09, -5.4266e-10, 3.314e-08, 7.7376e-08, 1.1588e-08, -9.1859e-10, 3.2701e-11, 0.0, -2.4889e-08,
      2.405e-08, -4.7177e-10, 3.5515e-10, 0.0, 0.0, -4.4968e-09, 2.0008e-09, 2.1794e-11, 0.0, 0.0, 0.0, -3.0559e-10,
      -6.3577e-10, 0.0, 0.0, 0.0, 0.0, -1.8044e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.8305e-08, -3.5878e-08, 1.0636e-08,
      -1.1517e-08, 4.5066e-09, -3.2163e-09, 3.2736e-08, 8.1276e-08, 1.2831e-08, -1.3541e-08, 4.2134e-09, 0.0, -1.2933e-08,
      5.3811e-08, 9.273e-09, -2.0013e-09, 0.0, 0.0, 2.0322e-10, 4.988e-09, -1.0739e-09, 0.0, 0.0, 0.0, -1.1438e-09,
      2.1136e-09, 0.0, 0.0, 0.0, 0.0, -1.0552e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 8.511e-09, 4.5269e-08, 1.8294e-08, -6.5934e-09,
      2.2859e-09, -3.3918e-09, 5.9662e-09, 7.9833e-09, -5.6949e-09, 0.0, 1.3796e-08, 2.2957e-08, 4.1361e-09, 0.0,
      0.0, -7.777e-09, 6.9155e-09, 0.0, 0.0, 0.0, -1.3745e-09, 0.0, 0.0, 0.0, 0.0, 1.6896e-08, -3.0353e-09, 4.7216e-09,
      -3.6596e-10, 1.3949e-08, -8.7685e-09, 1.7284e-09, 0.0, 4.2297e-09, 4.0265e-09, 0.0, 0.0, 1.5967e-09, 0.0,
      0.0, 0.0, 1.5137e-09, -1.938e-09, 5.7349e-11, 2.4695e-09, -2.5306e-09, 0.0, -2.0919e-10, 0.0, 0.0, 2.139e-09,
      -1.7949e-09, 2.215e-09, -1.4562e-09, -3.689e-10, 7.3154e-10, -3.0004e-09, 3.421e-09, -2.0163e-09, 3.1296e-09,
      3.3054e-09, 2.9231e-10, -3.7252e-09, 5.349e-09, -8.131e-09, -4.5987e-10, -7.477e-09, -7.2072e-10, 4.606e-09,
      -1.0088e-08, 6.9035e-09, -1.7788e-09, 2.1384e-09, -8.4607e-11, 1.2102e-09, -1.4823e-08, 9.2291e-09, -2.3673e-09,
      2.8128e-09, -1.6436e-09, 1.2664e-08, 2.8214e-08, 1.4058e-08, -3.1522e-09, 4.3693e-09, -3.1772e-09, -2.9487e-09,
      -2.4221e-09, -3.1357e-09, 1.5548e-09, 2.8673e-09, 1.5516e-09, -2.5109e-09, 4.3062e-09, -3.046e-09, 7.5659e-10,
      -2.7627e-09, 9.9109e-11, -2.9012e-09, -4.6417e-09, -4.9444e-09, 7.0893e-10, 2.2692e-09, 9.081e-10, 3.2024e-10,
      5.3044e-10, 4.5727e-10, 6.745e-11, -3.7859e-10, -1.253e-11, 2.6985e-09, -9.1344e-10, 4.0203e-09, -8.5457e-10,
      -3.2204e-10, -7.0104e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.74051, -0.036036, 0.048033, 0.01388, -0.0050455,
      2.5561, 1.8668, 0.11799, -0.0016921, -1.1525, 0.03976, 0.0031614, -0.0042267, -0.00011233, 0.00035819, -0.10021,
      0.00041387, 0.36454, 0.00034178, -0.69429, 0.0014339, 0.24382, 6.3829e-05, -1.164, -0.0048596, 0.67727, -0.0002209,
      0.088708, -0.0018882, 0.027007, -4.5585e-05, -0.030476, -0.0003697, -0.018731, -5.7175e-05, -0.050093, 0.00065244,
      0.0, 0.0]
    - [-2.7009e-08, -1.9546e-07, 3.2613e-09, 1.9133e-09, -3.8571e-10, 6.31e-10, 2.5242e-08, 8.8227e-08, -4.9564e-09,
      4.4025e-10, -1.7098e-09, -3.4868e-11, -1.0006e-08, 9.1333e-09, 4.6932e-09, 1.9028e-09, 2.1218e-10, -4.8216e-12,
      1.0429e-09, -8.8075e-09, -1.2758e-09, -2.2298e-10, 9.9812e-12, 0.0, 4.4924e-09, 5.0693e-10, -2.2939e-11, 8.4657e-13,
      0.0, 0.0, 2.156e-09, -1.4692e-10, -5.2617e-15, 0.0, 0.0, 0.0, 5.1792e-11, 2.3486e-13, 0.0, 0.0, 0.0, 0.0,
      5.1923e-08, 3.6653e-07, -2.608e-10, 6.9771e-09, -8.9758e-10, 3.3984e-10, -7.6539e-08, -1.8871e-07, -2.2156e-09,
      4.819e-09, -4.9265e-10, 1.3048e-10, 1.0306e-08, -1.2642e-08, -2.7603e-09, -7.3362e-11, 1.7174e-11, 0.0, 9.6909e-09,
      2.234e-09, 2.1666e-10, -1.3018e-10, 0.0, 0.0, 7.1466e-09, -2.5107e-09, -4.3772e-11, 0.0, 0.0, 0.0, 4.9537e-10,
      -1.0258e-10, 0.0, 0.0, 0.0, 0.0, 1.3964e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.5425e-08, -2.5763e-07, 5.9126e-09,
      2.7817e-09, -8.2608e-10, 8.3467e-10, 3.9757e-08, 6.1733e-08, -3.3975e-09, 1.857e-09, -1.1214e-09, 0.0, -6.7526e-10,
      4.1279e-09, 6.3773e-10, 3.538e-10, 0.0, 0.0, 2.3966e-09, -3.1898e-09, 1.1046e-09, 0.0, 0.0, 0.0, 3.9054e-09,
      -1.9901e-09, 0.0, 0.0, 0.0, 0.0, 2.5801e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 2.0011e-08, 1.0685e-07, 7.6284e-09,
      3.265e-09, -8.0108e-11, -3.8827e-08, -1.065e-07, -7.7408e-09, 1.607e-10, 0.0, 1.2972e-08, 7.1115e-09, 5.2478e-10,
      0.0, 0.0, 5.9738e-10, -2.6863e-09, 0.0, 0.0, 0.0, 3.0001e-09, 0.0, 0.0, 0.0, 0.0, 9.1799e-09, -4.9422e-08,
      5.9675e-09, 1.3935e-09, 2.0069e-08, -3.8391e-08, -2.9754e-09, 0.0, 1.5977e-08, 1.8382e-09, 0.0, 0.0, -6.8634e-10,
      0.0, 0.0, 0.0, 9.983e-11, -1.4124e-08, 1.3423e-09, 4.2262e-09, -2.832e-09, 0.0, 4.6863e-09, 0.0, 0.0, -1.6796e-09,
      -1.7851e-08, 3.0892e-09, -2.9774e-09, 4.3123e-09, 5.8968e-10, 9.7951e-09, 4.1648e-08, -1.028e-09, -1.6217e-10,
      -6.9939e-09, -1.6779e-09, -2.2226e-08, -1.01e-08, -2.0927e-08, 1.0804e-08, -4.7343e-09, 2.7432e-09, 7.0396e-09,
      -3.8143e-08, 1.7361e-08, -4.1652e-09, 1.0474e-08, -5.411e-10, -7.1113e-09, -2.8317e-08, -3.377e-09, -7.485e-09,
      -1.3354e-08, -5.134e-09, 4.3823e-08, 1.0399e-07, 3.9158e-08, -1.6347e-10, 5.0057e-09, -2.4263e-09, -5.2912e-09,
      5.0677e-09, -1.7766e-08, -8.5297e-09, -4.2804e-09, -5.2783e-11, -3.4855e-09, 9.4494e-09, -5.7192e-09, 1.1798e-09,
      -4.2895e-09, 3.0572e-10, -6.6552e-09, -9.6219e-09, -7.2066e-09, 8.1404e-10, 1.3545e-09, 9.1567e-10, 7.7348e-10,
      3.3566e-09, 2.7771e-09, -4.3709e-10, -3.7833e-11, 2.1513e-10, 3.9692e-09, -8.0752e-09, 5.598e-09, 1.4503e-09,
      1.9e-09, -7.6518e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -4.2548, 0.025858, -0.13707, 0.078149, 0.0051156, 8.8752,
      0.6083, 0.22507, -0.0050555, -5.5433, 0.0098232, 0.0026975, 0.040777, -0.00028047, 0.004334, -0.039059, -0.00027224,
      0.9936, -0.0002564, -2.9263, 0.002053, 1.0966, -0.00057495, -4.1442, 0.0065726, 4.0771, -0.0017951, 0.013807,
      -0.0024938, 0.098504, -1.5596e-05, -0.1345, -4.5813e-05, -0.13918, 6.4573e-05, -0.20131, 0.00043801, 0.0,
      0.0]
    - [3.1154e-07, 3.6101e-07, 1.0442e-09, -6.3143e-10, 1.729e-10, 5.8521e-11, 1.8163e-07, 3.7663e-08, -4.9928e-09,
      -7.2853e-10, -1.5574e-10, 1.7888e-11, -1.8402e-08, 1.8029e-08, 9.7303e-10, 5.4846e-10, -1.5427e-11, 1.1569e-12,
      -1.1763e-08, 9.7304e-09, -2.5922e-10, 8.407e-12, -1.9797e-12, 0.0, 3.638e-09, 3.51e-09, 1.9688e-11, 8.6571e-13,
      0.0, 0.0, 2.0242e-09, -1.5113e-11, 1.9833e-13, 0.0, 0.0, 0.0, 2.2735e-11, -6.2891e-12, 0.0, 0.0, 0.0, 0.0,
      -5.676e-07, -6.2318e-07, 1.0336e-08, 5.0975e-09, 5.9418e-10, 7.6911e-11, -3.6459e-07, -5.0739e-08, -9.5003e-09,
      -1.324e-09, -2.7456e-10, 2.946e-11, 4.404e-08, 5.4091e-08, 2.4131e-09, 7.0149e-10, -3.1874e-11, 0.0, 2.2827e-08,
      8.0833e-09, -5.6083e-10, -3.3409e-11, 0.0, 0.0, 4.3862e-09, 1.6548e-09, -2.4024e-11, 0.0, 0.0, 0.0, -2.4335e-10,
      -3.105e-10, 0.0, 0.0, 0.0, 0.0, 4.8601e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 3.7336e-07, 4.1191e-07, 3.9899e-09, -5.1936e-10,
      2.5368e-10, 7.6049e-11, 1.9761e-07, 2.0161e-08, -6.8427e-09, -8.3141e-10, -2.1023e-10, 0.0, -2.3802e-08, 1.8667e-08,
      1.6351e-09, 5.6056e-10, 0.0, 0.0, -1.7892e-08, 9.3843e-09, -1.8617e-10, 0.0, 0.0, 0.0, 3.9961e-09, 3.7092e-09,
      0.0, 0.0, 0.0, 0.0, 2.1788e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -2.3244e-07, -2.6886e-07, 4.7305e-09, 1.8775e-09,
      2.1229e-10, -1.5727e-07, -3.3425e-08, -3.1263e-09, -3.8297e-11, 0.0, 1.1561e-08, 1.577e-08, -5.4629e-10, 0.0,
      0.0, 7.5318e-09, 3.9343e-09, 0.0, 0.0, 0.0, 1.1729e-09, 0.0, 0.0, 0.0, 0.0, 7.7139e-08, 7.8954e-08, 2.5802e-09,
      1.2116e-10, 3.0244e-08, -1.8574e-08, -3.4415e-10, 0.0, -8.3842e-09, -8.855e-10, 0.0, 0.0, -5.9341e-09, 0.0,
      0.0, 0.0, 1.024e-08, 2.45e-08, 5.6029e-10, 1.0853e-08, -3.4677e-09, 0.0, -4.8425e-09, 0.0, 0.0, 1.4872e-08,
      2.5176e-08, 1.0305e-08, -2.9022e-09, -4.3409e-09, -9.0722e-10, -2.2827e-08, -3.9862e-08, -1.4538e-08, 5.2662e-09,
      1.0018e-08, 2.6155e-09, -4.9151e-08, -8.9116e-08, -4.9067e-08, -2.7973e-09, -2.2265e-09, 1.4928e-09, 8.3707e-08,
      1.5466e-07, 7.6334e-08, 2.12e-10, -9.1817e-09, -4.4814e-09, -8.3543e-08, -1.4759e-07, -7.342e-08, -1.4214e-08,
      5.0844e-09, -9.3888e-09, -1.1878e-07, -2.524e-07, -1.1881e-07, -3.3055e-10, 1.0592e-08, 7.337e-09, -3.1267e-08,
      -5.3192e-08, -2.649e-08, 2.2338e-10, 5.1216e-09, 2.89e-09, -1.4273e-09, 6.2322e-09, 1.8292e-09, -4.8224e-10,
      1.3504e-09, -3.1947e-10, 8.3204e-09, 1.3997e-08, 7.2808e-09, 2.3722e-09, 1.2819e-09, 2.2971e-09, 2.2791e-09,
      -8.9819e-09, -2.721e-09, -1.4182e-10, 2.0216e-11, 2.6783e-10, 2.7024e-09, 1.5248e-08, 6.1001e-09, -7.3962e-10,
      -2.9522e-09, -2.2876e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.97771, -0.10353, 0.022298, 0.00054422, 0.0046833,
      1.1183, 0.65009, -0.082681, 3.6254e-05, -0.99915, -0.00504, -0.0014135, 0.034162, -0.00049787, 0.0014481,
      0.089845, -0.00053876, -0.079846, -0.00024935, 0.22786, 0.0012969, -0.48726, 0.00056258, -0.15388, -0.0038586,
      1.8239, -0.0012559, 0.20931, -4.9786e-05, -0.023618, -1.665e-05, -0.043884, 8.9894e-05, -0.025693, -5.5345e-05,
      -0.08417, -0.00013941, 0.0, 0.0]
    - [2.0524e-08, 8.9742e-08, -1.6928e-09, -3.4669e-12, -5.8543e-10, -2.0608e-11, -2.421e-08, -3.329e-08, 9.4913e-09,
      1.5495e-09, 2.1022e-10, -5.0722e-11, -1.9846e-08, -3.5323e-08, -2.7894e-09, -7.7804e-10, 1.0766e-10, -3.2778e-14,
      2.1874e-08, -1.0899e-08, -9.7635e-11, -1.0132e-10, 3.0093e-12, 0.0, -6.9072e-09, -4.4073e-09, -1.0662e-11,
      -1.3848e-12, 0.0, 0.0, -4.3484e-09, 3.9943e-11, 3.4335e-13, 0.0, 0.0, 0.0, -7.0677e-11, 5.8447e-12, 0.0, 0.0,
      0.0, 0.0, -5.8184e-10, -1.9989e-07, -2.312e-08, -6.8682e-09, -1.4193e-09, -1.4623e-10, 1.7647e-07, 5.2489e-08,
      2.1758e-08, 4.9375e-09, 6.9401e-10, -3.0042e-11, 2.9947e-08, -9.2625e-08, -9.4064e-09, -2.1053e-09, 4.2382e-11,
      0.0, -3.9919e-08, -1.119e-08, 1.1668e-09, 1.0885e-10, 0.0, 0.0, -9.8729e-09, -2.8653e-09, 5.8569e-11, 0.0,
      0.0, 0.0, 3.1741e-10, 5.4041e-10, 0.0, 0.0, 0.0, 0.0, -3.0175e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.2732e-08, 1.0482e-07,
      -7.7895e-09, -1.3448e-09, -8.1849e-10, -5.518e-11, -2.5337e-08, 1.1495e-08, 1.5203e-08, 2.3896e-09, 2.8409e-10,
      0.0, -1.9453e-08, -4.2776e-08, -3.8468e-09, -1.3929e-09, 0.0, 0.0, 3.3205e-08, -9.6206e-09, 8.2021e-10, 0.0,
      0.0, 0.0, -7.741e-09, -6.0282e-09, 0.0, 0.0, 0.0, 0.0, -4.4616e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -6.9096e-09,
      -8.6182e-08, -9.9243e-09, -2.5239e-09, -5.4655e-10, 6.9328e-08, 6.5907e-08, 7.449e-09, -1.1541e-10, 0.0, 2.015e-08,
      -1.9443e-08, 1.8297e-09, 0.0, 0.0, -1.3463e-08, -1.0571e-08, 0.0, 0.0, 0.0, -2.2744e-09, 0.0, 0.0, 0.0, 0.0,
      -4.9438e-09, 4.2848e-08, -3.3963e-09, -3.9325e-10, -1.1383e-08, 9.6172e-09, 6.4888e-10, 0.0, -4.8368e-09,
      -5.4547e-09, 0.0, 0.0, 1.0017e-08, 0.0, 0.0, 0.0, -6.0478e-10, 1.0515e-08, -4.0113e-10, -4.0945e-09, -1.3464e-09,
      0.0, -3.4263e-09, 0.0, 0.0, -2.4463e-09, 9.5107e-09, -5.2813e-09, 1.1646e-09, -1.3892e-09, -2.0779e-10, 1.0967e-08,
      -9.0314e-09, 1.5974e-08, -3.0433e-09, -8.6811e-10, -2.6921e-09, -2.8634e-08, -5.4852e-08, -2.088e-08, 9.9136e-09,
      1.9253e-08, 6.7007e-09, 1.9394e-08, 6.8647e-08, 5.9332e-09, -8.7407e-09, -1.9209e-08, -3.608e-09, -6.5522e-09,
      -4.8938e-08, 7.0694e-09, 5.8657e-08, 4.2464e-08, 2.5033e-08, -4.0443e-08, -7.0744e-08, -4.4322e-08, -4.9244e-08,
      -2.5584e-08, -1.1211e-08, 2.7994e-10, -3.5975e-08, 4.084e-09, 2.0883e-08, 3.1545e-08, 3.8312e-09, 3.6277e-09,
      1.0001e-08, 1.0898e-08, -1.595e-09, -7.4814e-09, -8.2974e-10, 1.1826e-10, -1.4051e-08, -1.0182e-09, 7.0e-09,
      9.4327e-09, -1.7166e-10, 5.4329e-10, 2.3206e-09, -5.7483e-10, -2.2337e-10, -2.5699e-10, 1.4708e-10, -1.3401e-09,
      8.4356e-09, -4.2057e-09, -4.639e-09, -4.8533e-09, 4.1821e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.40329, 0.32333,
      0.089635, 0.10643, -0.0012377, 1.3628, -0.95491, 0.42179, -0.0032768, 0.15216, -0.0055187, 0.0072203, 0.046935,
      0.00037706, 0.00054597, -0.23131, 0.00077289, 1.0508, -0.00093749, -1.6224, -0.0012655, 0.17704, 0.00049876,
      -1.0138, 0.0062982, 2.354, 0.00080864, -0.14585, -0.0013731, -0.0032628, 0.00021014, -0.045386, -0.00057108,
      -0.014649, 0.00014751, -0.070904, 0.00039519, 0.0, 0.0]
    - [-8.2493e-08, -8.1862e-08, 2.3618e-09, -1.4809e-09, 3.6591e-10, -5.3122e-11, -1.216e-07, -2.1732e-09, -2.4412e-09,
      5.4295e-11, 2.6737e-10, 6.9209e-11, -1.2331e-08, 4.5577e-09, -1.4185e-09, -3.342e-10, -1.8965e-10, -3.4437e-12,
      -1.2196e-08, -1.0813e-09, 1.0234e-09, 1.893e-10, -3.0067e-12, 0.0, 1.0319e-09, -4.3601e-10, -2.078e-11, 1.2089e-12,
      0.0, 0.0, 2.2313e-09, 8.1092e-11, -1.6787e-13, 0.0, 0.0, 0.0, 4.1321e-11, -1.6808e-12, 0.0, 0.0, 0.0, 0.0,
      1.2602e-07, 1.7836e-07, 1.728e-08, 4.4904e-09, 7.3318e-10, 2.7423e-11, 1.2485e-07, -2.2613e-08, -1.0038e-08,
      -4.3622e-09, -6.1008e-10, -2.1692e-11, 1.3898e-08, 6.2424e-08, 8.2221e-09, 1.7134e-09, 1.5836e-11, 0.0, 1.4041e-08,
      1.1919e-08, -5.3035e-10, -8.1328e-11, 0.0, 0.0, 5.8571e-09, 1.675e-09, -3.9645e-11, 0.0, 0.0, 0.0, -6.8644e-11,
      -1.458e-10, 0.0, 0.0, 0.0, 0.0, 2.9065e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1068e-07, -7.4913e-08, 6.4907e-10,
      -8.1436e-10, 6.0569e-10, -6.8594e-11, -1.5495e-07, 3.7855e-08, -6.5242e-09, -9.2209e-10, -9.3773e-11, 0.0,
      -2.2388e-08, 2.2215e-08, 1.4124e-09, 9.3132e-10, 0.0, 0.0, -1.9643e-08, -4.9187e-09, -1.1181e-09, 0.0, 0.0,
      0.0, 1.8112e-09, 1.7879e-09, 0.0, 0.0, 0.0, 0.0, 2.0893e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 4.8797e-08, 5.9603e-08,
      -2.1528e-10, 2.8622e-10, 1.3049e-10, 5.56e-08, 6.4106e-08, -2.2561e-09, 6.4119e-10, 0.0, 3.23e-09, 2.5742e-08,
      -2.1495e-09, 0.0, 0.0, 4.5438e-09, 1.4809e-08, 0.0, 0.0, 0.0, 3.725e-10, 0.0, 0.0, 0.0, 0.0, -3.8031e-08,
      1.1101e-08, -2.1964e-09, 3.8128e-10, -4.7572e-08, 5.6148e-09, -2.1755e-10, 0.0, -2.2149e-08, 8.278e-09, 0.0,
      0.0, -6.4479e-09, 0.0, 0.0, 0.0, -3.8123e-09, -2.2982e-10, -7.5148e-10, -9.8603e-09, -1.6687e-09, 0.0, -7.4167e-09,
      0.0, 0.0, -3.9897e-09, -4.165e-10, -8.1623e-09, 1.0393e-09, -4.2341e-09, 3.5805e-10, -6.9136e-11, 3.0783e-09,
      4.7177e-09, -2.9625e-09, 4.1584e-10, 1.6493e-09, 3.5224e-08, 9.7385e-10, 5.058e-08, 8.2849e-09, 3.0558e-08,
      -3.297e-09, -3.3132e-08, -1.1936e-08, -5.0233e-08, -5.8119e-09, -2.5435e-08, 3.0809e-10, 2.3902e-08, 2.0766e-08,
      2.207e-08, 8.6521e-08, 3.4192e-08, 1.5277e-08, -4.7095e-09, 5.9017e-08, -1.9651e-08, -9.5181e-08, -6.1476e-08,
      -2.2695e-08, 1.9098e-08, -1.8035e-09, 2.6873e-08, 3.7544e-08, 3.7255e-08, 1.1558e-08, 3.0536e-09, -1.4225e-09,
      1.0198e-08, -4.3568e-09, -3.5901e-09, -9.9961e-10, 3.4444e-09, -1.0991e-08, 5.4821e-09, 1.0106e-08, 1.6814e-08,
      3.0838e-09, -4.384e-10, 2.7461e-09, 1.3888e-09, 6.7515e-10, -8.7417e-10, -3.8674e-10, -5.5713e-09, 2.3057e-09,
      -1.3101e-08, -6.3621e-09, -9.9462e-09, -2.0184e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.3564, -0.24253, -0.066187,
      -0.15033, -0.0051088, 1.8307, -0.76299, -0.51919, 0.0069646, -2.1739, -0.065372, -0.0067087, 0.20756, -0.0014495,
      0.0090501, 1.1268, -0.003384, -1.441, 0.00047643, -0.15512, 0.0027524, 0.16139, 0.00024533, -0.20272, -0.012649,
      3.4867, 0.0018661, 0.073787, 0.0018003, -0.070494, 0.00012343, -0.054523, -0.00026657, -0.15114, 2.4945e-05,
      -0.12681, -0.00061778, 0.0, 0.0]
    - [-1.1215e-07, 5.003e-08, 5.3863e-09, -4.4389e-10, 4.4926e-11, 7.1764e-11, -1.1481e-07, -5.9928e-08, -1.8509e-09,
      -2.3176e-10, 1.002e-10, 1.4152e-11, 2.3253e-08, -1.1158e-08, 8.5365e-10, -3.0728e-10, -1.5316e-11, -1.5018e-12,
      -1.1924e-08, 1.2865e-09, 4.2159e-10, 2.5621e-11, 4.5755e-13, 0.0, 1.7527e-09, 1.7095e-09, 2.2549e-11, -5.7209e-13,
      0.0, 0.0, -1.9561e-09, -1.2668e-11, -9.734e-13, 0.0, 0.0, 0.0, -3.6693e-11, 7.3183e-12, 0.0, 0.0, 0.0, 0.0,
      2.3176e-07, -1.3157e-07, -1.8839e-08, -1.411e-10, -1.5223e-10, -3.4034e-11, 2.7784e-07, 9.6609e-08, 1.2681e-09,
      -2.8519e-10, 1.0408e-10, -8.8484e-12, -1.5559e-08, -1.7072e-08, 1.3589e-09, -2.6126e-10, 1.0769e-11, 0.0,
      4.5599e-09, -9.063e-09, 1.9918e-10, 1.4342e-12, 0.0, 0.0, -1.3811e-08, -4.2473e-10, 2.0373e-11, 0.0, 0.0,
      0.0, -2.9259e-10, 1.8801e-10, 0.0, 0.0, 0.0, 0.0, -3.9117e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.8189e-07, 7.8751e-08,
      2.4251e-09, -9.6662e-10, 6.978e-11, 2.2022e-11, -2.0248e-07, -6.6349e-08, -1.7545e-09, -1.5686e-10, 1.8709e-10,
      0.0, -8.5201e-09, -1.5268e-08, -3.9571e-10, -3.4933e-10, 0.0, 0.0, -1.915e-08, 2.9577e-09, 1.618e-10, 0.0,
      0.0, 0.0, 1.3983e-09, 2.3699e-09, 0.0, 0.0, 0.0, 0.0, -2.1432e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 6.239e-08, -4.1767e-08,
      -7.7041e-09, -2.09e-11, -1.6787e-10, 5.2311e-08, 2.1263e-08, -1.8759e-10, 5.5272e-10, 0.0, -3.6529e-08, -1.2121e-08,
      -1.2269e-09, 0.0, 0.0, 1.138e-09, -1.6154e-09, 0.0, 0.0, 0.0, -5.5542e-09, 0.0, 0.0, 0.0, 0.0, -7.5132e-08,
      2.0843e-08, -4.3137e-09, -7.6284e-10, -9.131e-08, 1.8102e-08, 1.6421e-09, 0.0, -3.1014e-08, -1.4421e-09, 0.0,
      0.0, -7.4321e-09, 0.0, 0.0, 0.0, -9.2734e-09, 4.0352e-09, -6.6734e-10, -2.1124e-08, 1.7731e-09, 0.0, -1.0251e-08,
      0.0, 0.0, -1.856e-08, 2.0358e-09, -2.8971e-08, -8.2545e-10, -1.4433e-08, 1.471e-10, 4.9375e-08, 3.2334e-09,
      7.1539e-08, 1.0806e-08, 4.324e-08, -9.9046e-10, -4.5632e-08, -2.6736e-08, -4.957e-08, -3.3037e-08, -6.6357e-08,
      -6.8806e-10, -7.8268e-09, 1.5063e-08, -2.4399e-08, 1.726e-08, 2.3328e-08, 2.8996e-09, -1.0812e-08, 1.3353e-08,
      -3.2897e-08, -2.5792e-08, -3.4921e-08, -1.3788e-08, 4.0576e-08, 5.424e-08, 5.4343e-08, 3.4547e-08, 1.3169e-08,
      4.9916e-09, 9.6022e-09, 7.1518e-09, 1.8017e-08, -1.171e-08, -1.8159e-08, -4.9996e-09, 2.629e-09, -2.5817e-08,
      6.6509e-09, -9.8773e-10, 1.0562e-08, 1.3854e-10, 3.7241e-09, 1.0902e-08, 1.0202e-08, -4.8476e-09, -8.233e-09,
      -7.3079e-11, -3.9613e-09, -6.3601e-09, -3.7706e-09, 5.0653e-10, 1.9259e-09, 3.2751e-10, -3.3338e-09, 1.0715e-08,
      -1.1573e-08, 2.6452e-09, -1.1628e-09, 2.4342e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.2381, -0.13124, -0.14556,
      -0.0051532, -0.0034757, 2.078, -0.22159, 0.013349, 0.0028447, -1.2504, -0.027354, 0.0012379, 0.17989, -0.00049599,
      0.0068914, 0.74421, -0.00060553, -0.63703, -0.001304, -0.73312, 0.0028297, 0.14796, -0.0011163, -0.38265,
      0.007208, 3.3787, -0.0030377, -0.060445, 0.0017512, 0.015377, -0.00012091, -0.10346, 0.00046968, -0.079378,
      -5.3062e-06, -0.15498, -0.00068092, 0.0, 0.0]
    - [5.5154e-08, -2.9326e-08, 1.8383e-08, 1.9107e-09, 2.8887e-10, -4.5389e-11, -7.0621e-09, -1.7189e-07, -5.2208e-10,
      -1.4204e-10, 2.2593e-10, 4.0149e-11, 5.8701e-08, -1.3473e-09, 5.1531e-10, -5.9346e-10, -1.5735e-10, -4.8245e-12,
      -3.7569e-09, -3.1395e-09, 1.5233e-09, 2.1393e-10, -1.0099e-12, 0.0, -2.4914e-10, -1.779e-09, -5.1062e-11,
      -1.0923e-12, 0.0, 0.0, -6.5795e-10, -1.9765e-10, -2.0664e-12, 0.0, 0.0, 0.0, 2.6049e-11, 1.2494e-11, 0.0,
      0.0, 0.0, 0.0, -8.7773e-08, 1.143e-07, -1.7471e-08, -3.6943e-09, -8.9266e-11, -1.941e-11, -2.1388e-08, 2.7579e-07,
      4.0682e-09, -2.4916e-09, -3.0066e-10, -3.8768e-11, -9.9156e-08, 4.0608e-08, 6.1488e-09, 8.9834e-10, 1.5172e-11,
      0.0, 6.7022e-09, 7.9435e-09, 1.5226e-10, -1.3889e-11, 0.0, 0.0, -3.7942e-09, 6.3424e-10, -3.3916e-11, 0.0,
      0.0, 0.0, 1.5992e-12, 9.1177e-11, 0.0, 0.0, 0.0, 0.0, -4.2679e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 6.9197e-08, -2.6191e-08,
      1.409e-08, 2.0185e-09, 4.487e-10, -9.9389e-11, 1.5999e-08, -1.4427e-07, -3.1978e-09, -3.5314e-10, 2.1019e-10,
      0.0, 6.4395e-08, 9.291e-09, -1.2485e-09, 1.1943e-10, 0.0, 0.0, -5.5739e-09, -1.2426e-09, -8.2728e-10, 0.0,
      0.0, 0.0, -4.563e-10, 8.6085e-10, 0.0, 0.0, 0.0, 0.0, -1.1851e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -3.9436e-08, 3.818e-08,
      -1.0723e-08, -1.8001e-09, -1.4575e-10, -6.741e-09, 1.2054e-07, 1.7076e-09, 7.8107e-10, 0.0, -3.3721e-08, 1.1451e-08,
      -2.1329e-09, 0.0, 0.0, 2.6125e-09, 1.0368e-08, 0.0, 0.0, 0.0, -2.4333e-09, 0.0, 0.0, 0.0, 0.0, 2.6427e-08,
      1.4021e-08, -7.8092e-09, -1.0691e-09, 5.4493e-08, 8.4388e-08, 1.0294e-09, 0.0, 1.1317e-08, 1.0196e-08, 0.0,
      0.0, -9.9802e-10, 0.0, 0.0, 0.0, 3.6729e-09, 2.1753e-09, -1.3916e-09, 1.2063e-08, 1.6653e-08, 0.0, 9.238e-09,
      0.0, 0.0, 8.3115e-09, 3.3302e-09, 1.8271e-08, 1.2617e-08, 9.7049e-09, 3.5342e-10, -2.5204e-08, -5.9728e-09,
      -4.968e-08, -2.2182e-08, -2.9597e-08, 2.2629e-09, 3.2246e-08, -5.1305e-09, 5.2361e-08, 9.2503e-09, 3.6251e-08,
      -6.4731e-09, -2.5357e-09, 1.4483e-08, 1.2134e-09, 6.5267e-10, -2.8505e-09, 5.7763e-10, -3.0666e-08, -1.2474e-08,
      -4.2696e-08, -1.9504e-08, -3.1732e-08, 2.4815e-09, 6.348e-09, -3.0245e-08, 1.6621e-08, 9.0933e-08, 3.7614e-08,
      2.3078e-08, -3.277e-08, -4.8405e-08, -3.5119e-08, -3.0954e-08, -4.5251e-08, -3.3313e-09, 1.7514e-08, 3.5872e-08,
      1.2971e-08, 5.4925e-09, 1.7884e-08, -4.2385e-10, -1.6923e-08, -3.2764e-08, -2.2866e-08, -1.9391e-08, -2.4244e-08,
      -3.6139e-09, 4.5286e-09, 1.14e-08, 6.2357e-09, 1.6955e-09, 2.8139e-09, -4.1441e-10, 8.7875e-10, -3.6907e-09,
      5.5865e-09, 6.7038e-09, 7.8594e-09, 2.1087e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1137, -0.27825, -0.37342,
      -0.22768, -0.010586, 0.77238, -1.6262, -0.3907, 0.0060819, -0.91997, -0.061079, -0.0047212, 0.10404, -0.00083879,
      0.0037278, 0.25683, -0.0027101, 0.14639, 8.1916e-05, -1.0001, 0.0028662, -0.0064688, -0.00043569, -0.07205,
      -0.011897, 3.2501, -0.0052218, -0.011293, 0.0055312, -0.13854, -0.00014577, 0.0097842, 0.0011118, -0.09547,
      7.4593e-05, -0.069359, -0.0012914, 0.0, 0.0]
    - [-2.0857e-07, -4.7723e-07, -6.514e-09, 3.128e-11, -9.6862e-11, 5.2553e-12, -1.9557e-07, 4.3262e-08, 1.6246e-10,
      -4.9215e-11, 6.722e-11, 2.261e-13, -1.2233e-09, 4.286e-09, -2.9174e-10, -7.9398e-11, 1.5649e-11, 2.5643e-14,
      4.7691e-10, -8.077e-10, 1.0414e-10, -3.6005e-12, -2.5978e-13, 0.0, 2.2865e-10, -5.2082e-10, 1.4368e-12, 2.0031e-13,
      0.0, 0.0, 5.3743e-11, 4.7406e-11, 3.0819e-13, 0.0, 0.0, 0.0, -1.0491e-11, -1.1341e-12, 0.0, 0.0, 0.0, 0.0,
      3.7185e-07, 8.4796e-07, 3.9505e-09, -2.2656e-10, 2.0673e-10, -1.5985e-11, 3.6181e-07, -7.1825e-08, -3.9291e-09,
      5.7026e-10, 1.5985e-10, -2.2775e-12, -7.4245e-10, -2.6355e-08, -1.1232e-09, -2.9004e-10, 7.9858e-12, 0.0,
      -1.9926e-09, -5.0123e-09, 1.181e-10, -6.7578e-12, 0.0, 0.0, -3.8753e-10, -4.5471e-10, 1.1775e-11, 0.0, 0.0,
      0.0, -1.8029e-11, -2.0183e-11, 0.0, 0.0, 0.0, 0.0, -5.3906e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -2.629e-07, -6.0635e-07,
      -5.3779e-09, 1.1123e-10, -5.0711e-11, 3.685e-13, -2.5586e-07, 3.4263e-08, -1.8144e-10, -9.8031e-11, -3.191e-11,
      0.0, -1.3675e-09, 3.2231e-09, 5.2009e-10, -2.1619e-11, 0.0, 0.0, 4.5967e-10, -1.899e-09, 1.2048e-10, 0.0,
      0.0, 0.0, 4.0865e-10, -6.175e-10, 0.0, 0.0, 0.0, 0.0, 8.9569e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.3197e-07, 2.9512e-07,
      2.5746e-09, 2.261e-10, 3.6626e-11, 1.2027e-07, -3.8744e-08, -1.2273e-09, -2.746e-10, 0.0, -3.0532e-09, -1.0109e-08,
      4.3666e-10, 0.0, 0.0, -6.1833e-10, -3.4707e-09, 0.0, 0.0, 0.0, 1.1558e-10, 0.0, 0.0, 0.0, 0.0, -3.6305e-08,
      -6.1446e-08, 1.403e-09, 2.7608e-10, -3.4196e-08, -1.6386e-08, -1.73e-10, 0.0, -2.9298e-10, -2.8023e-09, 0.0,
      0.0, 8.215e-11, 0.0, 0.0, 0.0, -4.2262e-09, -1.6989e-08, 1.8186e-10, -9.0979e-09, -2.1084e-09, 0.0, -4.2404e-10,
      0.0, 0.0, -5.8563e-09, -1.2874e-08, -9.0129e-09, -2.3954e-09, -1.6466e-09, 2.578e-10, 1.1277e-08, 1.707e-08,
      1.8683e-08, 4.9707e-09, 7.5694e-09, -1.1864e-09, -8.7201e-10, 3.1127e-08, -4.7885e-09, -6.2246e-09, -1.7966e-08,
      4.0315e-10, -4.2408e-09, -2.5153e-08, -5.0255e-09, 3.3738e-09, 9.2351e-09, 1.0596e-09, -7.4125e-09, -4.4791e-08,
      -1.7614e-08, -5.6429e-09, -3.2399e-09, 6.5424e-11, -4.554e-08, -1.4518e-07, -6.4605e-08, -4.0528e-09, -2.2809e-09,
      3.0698e-09, -3.7638e-08, -1.3087e-07, -5.6649e-08, -1.8566e-09, 6.7422e-09, 3.1633e-09, 4.9838e-08, 1.5499e-07,
      6.8485e-08, 1.1462e-09, -7.3633e-09, -5.0266e-09, -4.734e-08, -1.4216e-07, -6.0319e-08, -2.7803e-09, 9.3724e-09,
      4.3998e-09, 2.36e-08, 9.6032e-08, 3.7317e-08, 1.8472e-09, -5.6354e-09, -2.9581e-09, -1.5533e-08, -7.2176e-08,
      -2.8674e-08, -5.4136e-11, 2.9766e-09, 2.7349e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.15466, 0.001039, 0.085914,
      0.012337, 4.0686e-05, -0.27444, 0.63592, 0.070466, -0.00043943, 0.27838, 0.019674, 0.00057139, 0.015405, 0.00021261,
      0.00092417, 0.24822, 0.00057467, -0.57896, 0.00058788, 0.61552, -0.0012811, -0.14263, -7.9839e-05, 0.41675,
      0.0077051, 0.25943, -0.00018114, 0.41219, -0.0016366, -0.41787, 0.00031939, 0.32951, -0.00050793, -0.2093,
      0.00012862, 0.17683, 0.00019361, 0.0, 0.0]
    - [-5.3203e-08, -6.0154e-08, 9.3465e-09, -2.2639e-09, 4.5645e-11, 3.1165e-10, -6.0376e-08, -1.6852e-08, 7.6622e-09,
      1.9103e-10, -5.4386e-10, 7.4962e-11, -3.4302e-09, -1.1122e-08, 5.7975e-09, -8.3556e-10, -2.7794e-10, -1.4549e-11,
      -1.7429e-09, -9.0581e-09, 4.108e-09, 5.2098e-10, 3.3368e-12, 0.0, 1.6603e-09, -4.0754e-09, -1.4844e-10, -4.3643e-12,
      0.0, 0.0, 4.962e-10, -6.3361e-10, -5.935e-12, 0.0, 0.0, 0.0, 8.576e-11, 1.5184e-11, 0.0, 0.0, 0.0, 0.0, 1.3482e-07,
      1.4162e-07, 1.076e-08, 5.455e-09, -4.892e-10, 1.503e-10, 1.2194e-07, 2.0979e-08, 2.7665e-10, -3.1083e-09,
      -5.6553e-10, 3.0321e-11, 1.6381e-08, 5.1128e-08, 8.7285e-09, 5.8728e-10, 5.3471e-11, 0.0, -1.3271e-08, 1.0581e-08,
      7.7137e-10, -1.0929e-10, 0.0, 0.0, -6.8844e-09, -1.3523e-09, -8.6135e-11, 0.0, 0.0, 0.0, 1.3638e-10, 5.6533e-11,
      0.0, 0.0, 0.0, 0.0, -1.1019e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -8.6309e-08, -6.9974e-08, 5.9248e-09, -2.0966e-10,
      1.1822e-10, 3.4368e-10, -9.9374e-08, -3.5451e-09, 2.0986e-09, 8.0557e-11, -4.4967e-10, 0.0, -1.5757e-08, 2.2462e-09,
      1.2294e-09, 6.4385e-10, 0.0, 0.0, -7.2008e-09, -3.7377e-09, -1.4761e-09, 0.0, 0.0, 0.0, 1.2972e-09, 2.039e-09,
      0.0, 0.0, 0.0, 0.0, -6.4891e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 4.252e-08, 4.681e-08, 1.482e-09, 1.127e-09, -7.7914e-11,
      3.1789e-08, 3.0641e-08, -3.1574e-09, 1.2808e-09, 0.0, -2.6224e-09, 2.0824e-08, -2.7131e-09, 0.0, 0.0, -5.9422e-09,
      1.246e-08, 0.0, 0.0, 0.0, -3.7948e-09, 0.0, 0.0, 0.0, 0.0, -3.3337e-08, 1.0687e-09, -1.3181e-09, 8.6053e-10,
      -3.9894e-08, 8.0661e-09, -1.7907e-09, 0.0, -1.5618e-08, 1.6098e-08, 0.0, 0.0, -5.6848e-09, 0.0, 0.0, 0.0,
      -3.8161e-09, -1.2603e-09, -4.9442e-10, -8.4237e-09, -2.6198e-10, 0.0, -5.9241e-09, 0.0, 0.0, -6.9612e-09,
      -2.7899e-09, -9.7284e-09, -1.4153e-10, -5.719e-09, 1.6077e-09, 1.757e-08, 1.3758e-08, 1.9736e-08, 2.9519e-09,
      1.2642e-08, -1.4935e-09, -1.6164e-08, -3.5049e-08, -2.8169e-09, -5.8416e-09, -6.1363e-09, -2.5171e-11, 5.3193e-10,
      2.2295e-08, -1.2003e-08, -1.222e-09, -5.0401e-09, -1.4995e-09, -5.7596e-09, -5.6939e-09, -1.4617e-08, 4.5369e-08,
      -3.9433e-09, 2.3453e-09, -2.3353e-08, -4.5493e-08, -2.8945e-08, -1.2034e-08, -7.7574e-09, 1.21e-08, 5.5939e-09,
      -3.8832e-09, 7.3859e-09, 8.079e-09, 5.4366e-09, 4.1563e-10, 7.7174e-09, 1.0139e-08, 1.2875e-08, -2.0712e-09,
      3.7559e-09, -6.7322e-10, -2.9574e-09, -1.5381e-08, -1.6549e-09, -3.3582e-10, 2.0755e-09, -2.3343e-10, 3.5685e-09,
      1.5308e-08, 6.5032e-09, 8.1111e-10, -4.4816e-10, -6.4097e-10, -6.0767e-09, -9.664e-09, -1.2593e-08, -6.0085e-10,
      -3.4473e-09, 2.1558e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.34115, -0.78379, -0.7918, -0.63389, -0.024294, 0.3476,
      -1.2974, -0.41043, 0.0031191, -0.36519, -0.014485, -0.0045089, -0.23106, 0.00059877, -0.0085708, -1.3333,
      0.0018687, 2.1798, -0.0031788, -1.6181, 0.00081233, 0.88935, -0.00087926, -1.335, 0.010412, -5.4115, 0.001998,
      0.92667, 0.00016504, 0.13005, -0.00017121, 0.13038, 0.00029695, 0.025984, -8.5012e-05, 0.044996, -0.00013984,
      0.0, 0.0]
    - [7.2848e-08, -2.4251e-08, -1.2039e-08, -2.4093e-09, -1.1479e-09, -4.1191e-11, 1.0211e-07, 1.1052e-07, 1.4248e-08,
      1.4529e-09, -1.0166e-10, 1.0622e-10, 1.2966e-08, -6.4824e-09, 1.4215e-09, -2.423e-09, -5.0602e-10, -5.8714e-12,
      5.8685e-09, 1.0389e-08, 6.8092e-09, 9.5298e-10, -1.4718e-13, 0.0, -3.1965e-09, -4.5567e-09, -1.7722e-10, -1.1073e-11,
      0.0, 0.0, 9.3655e-10, -9.6916e-10, -1.2535e-11, 0.0, 0.0, 0.0, 1.1034e-10, -2.5879e-11, 0.0, 0.0, 0.0, 0.0,
      -1.2819e-07, 1.7045e-08, 1.7506e-08, -1.391e-09, -6.5537e-11, 9.969e-11, -1.5372e-07, -1.7462e-07, -6.7107e-09,
      -1.5376e-09, 1.6436e-10, 5.0361e-11, -2.4892e-08, 1.7086e-08, -3.4485e-09, -1.0192e-09, -6.1516e-11, 0.0,
      -5.1744e-09, 2.1637e-09, 1.0476e-09, 1.3451e-10, 0.0, 0.0, 7.2652e-10, 9.078e-10, -1.7195e-11, 0.0, 0.0, 0.0,
      -6.369e-10, 4.1312e-10, 0.0, 0.0, 0.0, 0.0, -3.2063e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0524e-07, -4.9415e-08,
      -1.5179e-08, -8.6464e-10, -9.9057e-10, -6.6575e-11, 1.4704e-07, 8.9377e-08, 1.502e-08, 2.0967e-09, 2.1562e-11,
      0.0, 2.186e-08, -2.6457e-08, -5.8597e-09, 3.8378e-10, 0.0, 0.0, 8.4212e-09, 1.866e-08, -3.0513e-09, 0.0, 0.0,
      0.0, -3.9978e-09, 6.2558e-09, 0.0, 0.0, 0.0, 0.0, -9.7679e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -4.3831e-08, -1.6083e-08,
      4.3296e-09, -1.0184e-09, -3.7435e-10, -3.3646e-08, -6.5901e-08, 9.4174e-09, 2.0816e-09, 0.0, -8.519e-09, -2.5714e-08,
      -2.3686e-09, 0.0, 0.0, 5.6483e-09, -2.2693e-09, 0.0, 0.0, 0.0, 1.2544e-09, 0.0, 0.0, 0.0, 0.0, 3.7095e-08,
      -2.4899e-08, 4.0364e-09, -1.5811e-10, 4.1076e-08, -3.9461e-08, 1.0937e-09, 0.0, 1.5722e-08, -8.0972e-09, 0.0,
      0.0, 1.0173e-09, 0.0, 0.0, 0.0, 4.1282e-09, -4.5092e-09, 6.9293e-10, 8.926e-09, -6.104e-09, 0.0, 6.9713e-09,
      0.0, 0.0, 6.4847e-09, -4.6056e-09, 9.4561e-09, -4.5911e-09, 5.4727e-09, -1.0364e-09, -1.2364e-08, 4.2898e-09,
      -1.4971e-08, 6.0607e-09, -8.6065e-09, 9.6202e-10, -3.7347e-09, 2.1929e-08, -1.9073e-08, 1.5079e-10, -1.3212e-08,
      -1.7238e-09, 1.4983e-08, -2.597e-08, 3.1931e-08, 2.1914e-09, 2.2365e-08, 3.0368e-09, 2.4654e-09, 4.101e-09,
      3.2838e-09, -2.5698e-08, -4.3042e-09, -6.0041e-09, -4.7248e-09, 2.9058e-08, -1.3027e-08, -3.1842e-08, -2.6834e-08,
      -9.281e-09, -3.7054e-09, 6.8435e-09, -7.3729e-09, 3.7233e-09, 4.6377e-09, -3.5432e-10, -8.3251e-09, -2.4072e-10,
      -1.2538e-08, 4.6927e-10, -1.1586e-08, 4.7104e-10, 3.8202e-09, 9.4574e-09, 2.5437e-09, 7.549e-09, 8.9251e-09,
      1.3672e-09, -1.9637e-09, -8.8456e-09, -1.4355e-09, -6.5301e-10, -2.822e-09, -5.9496e-10, 4.9607e-09, 1.2632e-09,
      8.3713e-09, -2.6131e-09, 4.3081e-09, -9.598e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.24586, -0.87295, -1.0101,
      -1.0664, -0.021637, -1.4563, -0.83107, -0.0037061, -0.0042736, 1.0932, -0.093875, 0.004653, -0.01478, -0.0018818,
      -0.0012456, -0.10378, -0.003656, 0.02613, -0.00057729, 0.69516, 0.0037623, -0.72037, -0.00044659, 0.63344,
      -0.00072832, 2.6435, -0.00061918, -1.0386, 0.0044576, -0.062584, 6.4567e-05, -0.061818, -0.00047001, 0.049129,
      9.1812e-06, 0.10552, -0.0012845, 0.0, 0.0]
    - [3.8007e-08, 1.6894e-08, 7.3614e-09, -3.1639e-09, 5.7233e-10, 2.5462e-10, 2.3373e-08, 1.6191e-08, 5.643e-10,
      -1.0524e-09, -1.6377e-10, -1.7586e-11, -4.3856e-08, -2.5733e-08, 7.3483e-09, -6.4068e-10, -8.804e-12, -2.7444e-11,
      1.9438e-08, -3.8239e-08, 3.4963e-09, 1.7965e-10, 8.5768e-12, 0.0, 6.3638e-10, -1.4641e-08, -1.6341e-10, -5.3586e-12,
      0.0, 0.0, -1.6007e-10, -6.7099e-10, -5.3124e-13, 0.0, 0.0, 0.0, 7.8633e-11, 4.5255e-11, 0.0, 0.0, 0.0, 0.0,
      -9.3618e-08, -6.6344e-09, -1.494e-08, 4.9717e-09, -3.4708e-10, -2.9952e-11, -6.9865e-08, 4.4496e-08, -9.282e-10,
      -2.3066e-09, 5.5177e-11, -6.7741e-11, 4.8923e-08, -1.2362e-08, 6.6922e-09, -6.4638e-10, 2.5646e-10, 0.0, -5.6678e-08,
      -1.3525e-08, 2.2697e-09, -2.1353e-10, 0.0, 0.0, -6.4204e-09, -7.396e-09, -5.0321e-11, 0.0, 0.0, 0.0, 1.0367e-09,
      -4.3543e-10, 0.0, 0.0, 0.0, 0.0, 1.8359e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 6.0317e-08, 4.7419e-08, 7.8695e-09,
      -7.1765e-10, 5.711e-10, 2.5234e-10, 3.1284e-08, 9.0186e-09, -6.7883e-09, -1.49e-09, -1.0267e-10, 0.0, -4.0303e-08,
      -8.4586e-09, 4.0104e-09, -3.8904e-11, 0.0, 0.0, 2.4904e-08, -3.5973e-08, 6.1698e-10, 0.0, 0.0, 0.0, 7.3863e-10,
      -1.2528e-08, 0.0, 0.0, 0.0, 0.0, -8.8269e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.5284e-08, 8.7964e-09, 3.9914e-10,
      1.7186e-09, 3.6062e-10, -3.2528e-08, 2.0257e-09, -1.2027e-08, -5.9511e-10, 0.0, 2.5029e-08, 2.0565e-08, -1.6062e-10,
      0.0, 0.0, -2.3874e-08, 8.9827e-10, 0.0, 0.0, 0.0, -2.9322e-09, 0.0, 0.0, 0.0, 0.0, 2.4848e-08, 2.9505e-08,
      2.5066e-09, 1.9618e-09, 9.1359e-09, -5.0209e-09, -5.1752e-09, 0.0, 4.3506e-09, 1.7895e-08, 0.0, 0.0, 6.0346e-09,
      0.0, 0.0, 0.0, 2.3733e-09, 5.5053e-09, 8.7248e-10, 1.5791e-09, -3.0464e-09, 0.0, -1.9896e-09, 0.0, 0.0, 2.5657e-09,
      7.4644e-09, -1.2073e-09, -2.6585e-09, -2.2049e-09, 2.4396e-09, -6.5411e-10, -1.7776e-08, 1.2129e-08, 7.5273e-09,
      9.1703e-09, -4.843e-09, -1.8131e-08, 1.5165e-08, -4.047e-08, -5.0023e-09, -1.3374e-08, 6.4495e-09, 1.6112e-08,
      1.2698e-10, 2.4007e-08, -7.0886e-09, 2.52e-10, -5.6407e-09, -1.7577e-09, 5.8712e-10, 3.0921e-09, 3.279e-08,
      -2.1603e-09, 1.7014e-08, 6.1441e-09, 1.2498e-08, 9.2921e-09, 2.4141e-08, 2.0973e-08, 1.8993e-08, -4.2883e-09,
      5.6577e-09, -5.7003e-09, -2.1511e-09, -8.4421e-10, -4.1084e-09, -5.1965e-09, -7.0634e-09, -5.5414e-09, 1.1578e-09,
      1.3959e-09, 1.5513e-09, 2.9149e-10, 7.0847e-09, 2.7671e-10, -5.5679e-09, -4.4669e-09, -5.3016e-09, -2.8776e-09,
      -1.5532e-08, -4.6866e-09, -9.8826e-11, 2.5303e-09, 1.0552e-09, 5.7507e-09, 1.396e-08, 7.5977e-09, 1.8928e-09,
      -1.8122e-09, 8.3405e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0199, -0.66057, -0.49931, -0.4326, -0.033816, 0.066049,
      0.44211, -0.4375, 0.0074718, -0.71456, 0.090487, -0.0093982, 0.12585, 0.0017403, 0.0055986, 0.94009, 0.0027851,
      -1.75, 0.0023066, 1.2956, -0.0065914, -0.21811, 0.00049286, 0.43418, 0.028583, 0.6433, -0.0026419, 0.25366,
      -0.0075622, -0.0012769, -0.00035885, -0.084557, 0.0002448, -0.0026487, -0.00032139, -0.093648, 0.0024635,
      0.0, 0.0]
    - [-7.7984e-08, 5.3858e-08, 6.4364e-10, 3.1891e-09, -4.979e-10, -2.7176e-10, -1.126e-07, -6.0692e-08, -7.5847e-09,
      -1.2607e-10, 2.0978e-10, 6.0655e-12, -5.4915e-08, 2.2121e-08, -2.3915e-09, -5.3389e-10, -1.4676e-10, 5.0973e-12,
      6.5764e-09, 1.0753e-08, 1.8725e-09, 3.5606e-10, -1.9011e-12, 0.0, -2.812e-09, -3.1353e-10, -6.7639e-11, -4.622e-12,
      0.0, 0.0, 1.9095e-09, -3.5195e-10, -6.5873e-12, 0.0, 0.0, 0.0, 8.1982e-11, -3.5976e-11, 0.0, 0.0, 0.0, 0.0,
      1.234e-07, -1.1045e-07, -1.4239e-08, -7.9948e-09, 2.4778e-10, -1.7344e-10, 1.8834e-07, 9.897e-08, 5.3483e-09,
      4.0972e-09, 6.0656e-10, 6.2852e-12, 9.0952e-08, -2.0492e-08, -1.1519e-08, -1.2344e-09, -8.569e-11, 0.0, -7.1268e-09,
      7.7373e-09, 2.0022e-10, 1.626e-10, 0.0, 0.0, 8.4936e-09, 1.8274e-09, 1.5204e-11, 0.0, 0.0, 0.0, -5.1235e-10,
      2.528e-10, 0.0, 0.0, 0.0, 0.0, 5.0455e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -9.7857e-08, 4.6708e-08, -1.2751e-09,
      2.2809e-09, -3.3117e-10, -2.3065e-10, -1.2644e-07, -6.5268e-08, -4.7763e-09, 6.7288e-10, 3.3507e-10, 0.0,
      -5.934e-08, 1.6427e-09, -5.2199e-09, 5.3453e-11, 0.0, 0.0, 1.4725e-08, 1.4708e-08, -1.1859e-09, 0.0, 0.0,
      0.0, -3.2098e-09, 3.0449e-09, 0.0, 0.0, 0.0, 0.0, 1.4113e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 4.7007e-08, -4.7566e-08,
      -4.1827e-09, -1.649e-09, -2.3592e-10, 7.6557e-08, 2.0681e-08, 6.5275e-09, -3.5627e-10, 0.0, 3.9141e-08, -1.6088e-08,
      1.2592e-09, 0.0, 0.0, 1.05e-10, -8.2671e-09, 0.0, 0.0, 0.0, 5.3772e-09, 0.0, 0.0, 0.0, 0.0, -2.2203e-08, -1.7085e-09,
      -1.4453e-09, -1.7218e-09, -1.7791e-08, 1.6703e-09, 4.1212e-09, 0.0, -1.2007e-08, -1.6711e-08, 0.0, 0.0, 8.6461e-09,
      0.0, 0.0, 0.0, -2.9719e-09, 1.7247e-09, -2.7511e-11, -6.655e-09, -2.7121e-09, 0.0, -9.693e-09, 0.0, 0.0, -5.3363e-09,
      2.8594e-09, -8.959e-09, -8.9445e-10, -7.4549e-09, -2.5544e-09, 1.233e-08, -1.0121e-08, 2.3562e-08, 8.8742e-11,
      1.404e-08, 4.1206e-09, -2.3965e-09, 1.085e-08, -1.1941e-08, 1.3316e-08, 1.7993e-08, 3.4124e-10, -1.3179e-08,
      5.2686e-09, -1.9964e-08, -1.6397e-08, -3.977e-08, -3.171e-09, 1.5737e-08, -2.2795e-08, 3.9627e-08, -1.8082e-08,
      3.8663e-08, -5.0384e-09, 2.5448e-08, -3.2035e-08, 4.9581e-08, 6.0764e-08, 6.4209e-08, 1.0794e-08, 8.1188e-09,
      3.1399e-09, 8.6874e-09, -7.6609e-09, 1.0852e-08, -2.385e-09, 1.9752e-10, -1.3245e-09, 4.5588e-11, -1.8101e-10,
      3.7795e-09, -5.2917e-10, -3.8142e-09, 1.4162e-09, -4.6082e-09, -1.9316e-09, -7.652e-09, 4.4634e-10, 1.3101e-09,
      5.9142e-09, 1.2768e-09, 1.4847e-09, 3.2987e-09, 6.922e-10, -1.3871e-09, -4.6607e-09, -2.3747e-09, -1.664e-09,
      -5.379e-09, -4.8188e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.8477, -0.29617, -0.23685, -0.35904, 0.00047447,
      3.0567, 0.58078, 0.34779, -0.0060526, -2.0726, -0.048959, 0.0055996, 0.23275, -0.0019163, 0.010567, 1.4817,
      -0.0038201, -2.0073, 0.00084508, -0.81015, 0.0040313, 1.6438, 0.00064921, -1.0859, -0.0097282, -2.0404, -0.0020688,
      1.0269, 0.00043025, 0.12675, -0.00010704, 0.0041231, -7.8275e-05, -0.14447, -9.655e-05, -0.19909, -0.00023215,
      0.0, 0.0]
    - [1.9268e-08, -2.2398e-07, 2.757e-10, -1.123e-09, -1.2717e-10, 3.5004e-13, -2.2192e-08, 5.2126e-08, 3.2865e-09,
      3.286e-10, 1.0396e-10, 3.9292e-12, 4.7291e-08, -6.6964e-09, -9.1348e-10, -3.0052e-10, 6.6534e-12, 3.2061e-13,
      -2.9449e-09, 1.2133e-09, -9.4181e-11, -5.4693e-11, -8.8263e-13, 0.0, 1.8577e-10, 2.0895e-10, 2.5684e-11, -1.5579e-13,
      0.0, 0.0, -9.2929e-10, 9.5822e-11, 1.3982e-12, 0.0, 0.0, 0.0, -4.0817e-11, 3.9058e-12, 0.0, 0.0, 0.0, 0.0,
      -4.1951e-08, 3.7751e-07, -4.8152e-09, 8.2946e-10, 5.0751e-11, 1.6176e-11, 4.037e-08, -8.9852e-08, -3.931e-09,
      -1.0077e-09, 1.2741e-11, -1.2534e-11, -8.235e-08, -3.1464e-09, 1.095e-09, -1.8736e-11, 1.6368e-11, 0.0, 9.8289e-09,
      -5.6759e-09, 1.4477e-10, 6.671e-12, 0.0, 0.0, -2.7791e-09, -3.224e-10, 1.6663e-11, 0.0, 0.0, 0.0, -2.7336e-11,
      3.9046e-11, 0.0, 0.0, 0.0, 0.0, -1.7185e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.4225e-08, -2.3714e-07, 3.9555e-10,
      -1.1735e-09, -1.6983e-10, -4.6062e-11, -1.1511e-08, 5.7806e-08, 3.9552e-09, 2.3937e-10, 9.5729e-11, 0.0, 5.107e-08,
      -6.896e-09, -5.4302e-10, -2.3471e-10, 0.0, 0.0, -5.5896e-09, 6.0608e-10, 2.1222e-10, 0.0, 0.0, 0.0, 1.6873e-10,
      -9.2354e-11, 0.0, 0.0, 0.0, 0.0, -8.9923e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -3.1413e-08, 7.812e-08, -2.0921e-09,
      -1.1941e-10, -2.5644e-11, -5.4832e-09, -1.9979e-08, 8.1988e-10, 5.8478e-10, 0.0, -3.096e-08, -6.1982e-09,
      -7.4447e-10, 0.0, 0.0, 4.7043e-09, -1.5751e-10, 0.0, 0.0, 0.0, -1.498e-09, 0.0, 0.0, 0.0, 0.0, 2.4069e-08,
      7.9923e-09, 6.0852e-11, 1.6721e-10, 2.1721e-08, -1.1852e-09, -4.7852e-10, 0.0, 9.536e-09, 3.8516e-10, 0.0,
      0.0, -3.2863e-09, 0.0, 0.0, 0.0, 2.3152e-09, -3.9787e-09, 1.4999e-10, 3.8616e-09, 2.9343e-09, 0.0, 7.9256e-09,
      0.0, 0.0, 3.9503e-09, -4.9916e-09, 5.3401e-09, 1.674e-09, 6.3683e-09, 3.9131e-10, -8.7258e-09, 1.3184e-08,
      -1.2839e-08, -4.1934e-09, -1.3215e-08, -8.625e-10, 2.4611e-09, 3.2089e-10, 7.6978e-09, -1.7309e-09, -8.5416e-09,
      -1.8361e-09, 8.982e-09, -1.4287e-08, 9.2694e-09, 8.8788e-09, 2.6815e-08, 3.2513e-09, -2.5615e-08, -4.3471e-08,
      -3.0843e-08, 5.8746e-09, -2.3471e-08, 6.8204e-10, -4.4126e-08, -7.0174e-08, -5.8711e-08, -3.1857e-08, -3.464e-08,
      -4.403e-09, -1.2535e-08, -2.1309e-08, -2.1608e-08, -4.1413e-09, -6.0614e-09, 1.0034e-09, 2.8476e-08, 9.7778e-08,
      3.9011e-08, 1.3786e-09, -8.8011e-09, -3.0475e-09, 5.2329e-09, 1.8396e-08, 9.1109e-09, 4.4602e-09, 2.2734e-09,
      -2.6523e-10, -5.0348e-08, -1.7125e-07, -6.6096e-08, -4.1107e-09, 7.7919e-09, 4.8845e-09, 3.4561e-08, 1.096e-07,
      4.379e-08, 2.6559e-09, -1.4475e-09, -2.9527e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.4525, 0.063817, 0.042454,
      0.057269, 0.0013868, 2.3321, 0.057298, 0.058223, 0.001351, -1.762, -0.053806, 0.002778, 0.15613, -0.0014002,
      0.0070726, 0.95342, -0.003303, -1.2664, 0.0017063, -0.57784, 0.0019871, 1.0845, -0.0015322, -0.90046, 0.0019147,
      -2.1271, 0.0028495, 1.6124, 0.0017205, -0.16143, 0.00026034, -0.0503, -0.00031841, 0.25213, -0.00021613, -0.41365,
      -0.00078145, 0.0, 0.0]
    - [2.0407e-07, 1.9857e-07, -1.6947e-10, -8.2003e-10, -3.076e-11, -5.8266e-11, 1.8293e-07, 3.7036e-08, -2.1229e-09,
      8.0125e-12, 3.4679e-10, -6.3048e-12, 5.9775e-08, -5.9239e-09, -1.5227e-09, -4.4318e-10, 2.5651e-11, -2.866e-12,
      -6.4766e-09, -1.9949e-09, 3.8587e-10, -3.8729e-11, -2.6548e-13, 0.0, 9.8567e-10, -1.064e-09, 1.8743e-11, -1.097e-12,
      0.0, 0.0, -1.1316e-09, 4.6501e-11, 1.2584e-12, 0.0, 0.0, 0.0, -4.3076e-11, 5.451e-12, 0.0, 0.0, 0.0, 0.0,
      -3.7403e-07, -3.5045e-07, -1.1621e-08, 2.7546e-10, 2.728e-10, -9.4887e-11, -3.2479e-07, -6.2151e-08, -5.0316e-09,
      -2.3559e-11, 2.9869e-10, -4.1654e-11, -1.0641e-07, -7.259e-09, -9.9999e-10, -5.0401e-10, 5.2516e-11, 0.0,
      1.6596e-08, -5.4418e-09, 5.4521e-10, -4.564e-12, 0.0, 0.0, -5.3492e-09, -1.1185e-09, 2.7989e-11, 0.0, 0.0,
      0.0, 4.2275e-12, 3.5886e-12, 0.0, 0.0, 0.0, 0.0, -2.1633e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.5063e-07, 2.2076e-07,
      -6.7534e-10, -1.2533e-09, 1.9676e-11, -1.2411e-10, 2.2045e-07, 4.5127e-08, -2.4135e-09, 1.8787e-11, 2.796e-10,
      0.0, 6.7991e-08, -7.5855e-09, -1.2206e-09, -3.6478e-10, 0.0, 0.0, -9.6623e-09, -2.5813e-09, 3.8476e-10, 0.0,
      0.0, 0.0, 1.0311e-09, -1.1516e-09, 0.0, 0.0, 0.0, 0.0, -1.1735e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -1.3307e-07,
      -9.9187e-08, -3.822e-09, 1.5732e-10, 8.6517e-12, -1.0438e-07, -1.3907e-08, -9.7161e-10, 1.5424e-10, 0.0, -4.1354e-08,
      -5.9679e-09, -4.4921e-10, 0.0, 0.0, 6.5208e-09, -1.7959e-09, 0.0, 0.0, 0.0, -2.1509e-09, 0.0, 0.0, 0.0, 0.0,
      4.8717e-08, 1.5245e-08, -1.2496e-09, -1.9289e-10, 3.9836e-08, 3.3059e-09, -2.0209e-10, 0.0, 1.4753e-08, -1.6152e-09,
      0.0, 0.0, -3.4607e-09, 0.0, 0.0, 0.0, 6.9884e-09, 8.2882e-09, 2.1264e-11, 1.2712e-08, 4.3773e-09, 0.0, 1.0807e-08,
      0.0, 0.0, 1.1966e-08, 9.5094e-09, 1.5973e-08, 2.9627e-09, 8.644e-09, -2.9713e-10, -2.6303e-08, -2.0106e-08,
      -3.7035e-08, -7.1433e-09, -1.8003e-08, 6.5381e-10, -8.268e-10, -1.1406e-08, 5.0605e-09, -1.1041e-09, -9.4467e-09,
      -2.2479e-09, 3.2221e-08, 3.5278e-08, 3.9075e-08, 1.2227e-08, 3.3556e-08, 2.4245e-09, -2.3481e-08, 2.1874e-09,
      -1.8623e-08, 7.1127e-09, -3.2775e-08, 2.1429e-10, -3.2032e-08, 6.3317e-09, -3.9704e-08, -4.6067e-08, -4.8317e-08,
      -1.2006e-08, 2.0009e-09, 3.5859e-08, -3.5648e-10, -2.6871e-09, -1.0673e-08, 4.2902e-10, -2.9475e-08, -8.3438e-08,
      -3.8296e-08, -9.8643e-10, -2.8021e-09, 2.5536e-09, 2.4119e-09, -9.2366e-09, 1.8236e-09, 6.1016e-09, 6.3519e-09,
      1.2404e-09, 3.8645e-08, 1.2505e-07, 5.0191e-08, 9.3844e-10, -1.0181e-08, -4.5671e-09, -2.2001e-08, -7.6539e-08,
      -2.7196e-08, -1.7457e-09, 1.1926e-08, 2.763e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.0257, 0.0083514, 0.02889,
      0.022961, 6.9398e-05, 3.1868, 0.21236, 0.05932, 0.0026818, -2.3637, -0.043087, 0.001888, 0.24108, -0.0013471,
      0.010205, 1.2981, -0.003454, -1.6254, 0.0023308, -0.68539, 0.0019829, 1.0874, -0.0018286, -1.04, 0.0028822,
      -2.2731, 0.003601, 1.8966, 0.00071971, 0.33651, -0.00018041, -0.0063198, -0.00040966, -0.47709, 0.0004319,
      -0.10078, -0.00084513, 0.0, 0.0]
    - [1.1861e-08, -3.0861e-08, 2.6614e-11, -4.693e-09, -8.4889e-10, 6.0985e-10, 2.1905e-09, 1.079e-07, 5.0128e-08,
      2.1282e-09, -1.4953e-09, 9.9019e-11, -3.6568e-08, -7.3976e-08, 4.8009e-09, 6.8659e-11, -7.653e-11, 1.2698e-11,
      1.6783e-08, 1.1715e-08, -2.1004e-09, -2.1293e-10, -6.1145e-12, 0.0, -4.8246e-09, 3.1633e-09, 8.323e-11, 6.8745e-12,
      0.0, 0.0, -1.5233e-09, 2.7166e-10, 6.6057e-12, 0.0, 0.0, 0.0, -8.366e-11, 2.176e-11, 0.0, 0.0, 0.0, 0.0, -1.7618e-09,
      3.4265e-08, 5.2562e-08, 6.9446e-09, -1.7894e-09, 9.0852e-10, 6.1069e-08, -1.3944e-07, 5.2128e-09, -8.9927e-09,
      -2.0006e-09, 1.4752e-10, 7.284e-08, 1.0298e-07, 2.3505e-08, 3.0477e-09, -1.4352e-10, 0.0, -2.3589e-08, -1.853e-08,
      -1.3591e-09, -5.1276e-12, 0.0, 0.0, 7.5447e-09, 1.9448e-09, -4.5664e-11, 0.0, 0.0, 0.0, 1.1714e-11, -1.1197e-10,
      0.0, 0.0, 0.0, 0.0, -1.5293e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.1715e-08, -2.1202e-08, 4.0326e-09, -2.9222e-09,
      -1.4211e-09, 5.9681e-10, 2.2726e-10, 9.2909e-08, 5.5096e-08, 1.564e-09, -1.3515e-09, 0.0, -3.5618e-08, -5.4851e-08,
      5.9536e-09, 5.1955e-11, 0.0, 0.0, 1.4608e-08, 1.0189e-08, -3.1294e-10, 0.0, 0.0, 0.0, -5.0879e-09, 1.4296e-09,
      0.0, 0.0, 0.0, 0.0, -1.2345e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -3.0611e-09, -8.5847e-09, 1.1702e-08, -1.0881e-09,
      -6.0246e-10, 3.468e-08, -1.2395e-08, 1.6364e-08, 3.8912e-09, 0.0, 1.5655e-08, 2.132e-09, -5.0373e-09, 0.0,
      0.0, -2.0024e-09, 1.3824e-08, 0.0, 0.0, 0.0, -9.4212e-10, 0.0, 0.0, 0.0, 0.0, 1.3372e-08, 1.4191e-08, 7.2441e-09,
      2.1532e-09, -1.0571e-08, -2.7996e-08, -3.5027e-09, 0.0, 3.5203e-09, 2.8271e-08, 0.0, 0.0, -5.4855e-09, 0.0,
      0.0, 0.0, 1.3316e-09, 3.477e-09, 1.1945e-09, -3.4116e-09, -8.321e-09, 0.0, -1.4413e-09, 0.0, 0.0, 1.9924e-09,
      5.1029e-09, -5.1721e-09, -6.2651e-09, -1.0679e-09, 2.9591e-09, -3.442e-09, -1.3527e-08, 1.5437e-08, 1.417e-08,
      2.7252e-09, -4.8346e-09, -1.3569e-09, 1.1811e-08, -1.6823e-08, -6.0985e-09, 4.6966e-09, 9.8795e-10, 3.1487e-09,
      2.9054e-09, -2.2823e-09, -9.5838e-09, -1.1858e-08, -5.0567e-10, 3.2624e-09, -4.1208e-09, 8.8096e-09, 4.5124e-09,
      8.9251e-09, -2.3006e-10, 1.18e-08, -3.0847e-10, 2.7573e-08, 3.8546e-08, 2.8783e-08, 2.4033e-08, -9.4238e-10,
      -1.2765e-09, -3.9479e-10, -4.6715e-09, 1.0967e-08, -2.5825e-09, -5.2603e-09, -6.5754e-09, -2.8523e-09, -1.5731e-09,
      -3.8452e-09, -1.3736e-10, -8.0012e-10, -4.287e-09, -3.2898e-09, -9.0871e-10, 5.2388e-09, -1.3056e-09, 2.9839e-09,
      1.369e-08, 8.3824e-09, 2.566e-09, -9.7726e-09, -3.2687e-09, 9.3328e-11, -6.9199e-09, -6.1417e-09, -1.7737e-09,
      5.6999e-09, 2.6249e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.40552, 0.38202, 0.031456, 0.23659, 0.00078854, 0.51425,
      -0.86574, -0.00124, -0.0033567, -0.5883, -0.16193, 0.0099679, -0.023621, -0.0033339, 0.00086401, 0.27871,
      -0.0066857, -0.64313, 0.00052722, -0.056563, 0.0041561, 0.79366, 0.00066368, -0.62622, -0.014557, -0.14606,
      -0.00025867, -1.1131, 0.0088048, 0.082121, 0.00042607, -0.045617, -0.00045405, -0.030832, 0.00051527, 0.16908,
      -0.0035317, 0.0, 0.0]
    - [-3.7484e-08, -5.2365e-08, 5.824e-09, 2.1016e-10, -5.6166e-10, 3.7628e-10, -2.4902e-08, -4.1932e-09, 1.7145e-08,
      -3.9695e-11, -1.1864e-09, 2.2668e-11, -7.1086e-09, -6.1336e-09, 5.8766e-09, 1.8999e-10, 1.2207e-11, 4.3937e-12,
      8.5735e-09, 3.7455e-09, -1.4344e-10, -1.5752e-11, -7.1582e-13, 0.0, -1.1536e-10, 1.3229e-09, -3.7012e-11,
      6.3665e-13, 0.0, 0.0, -2.9448e-10, -1.0553e-10, 1.11e-12, 0.0, 0.0, 0.0, -1.2226e-11, 7.9586e-12, 0.0, 0.0,
      0.0, 0.0, 9.2563e-08, 8.7869e-08, 2.6634e-08, 6.2469e-10, -1.0062e-09, 4.3701e-10, 8.8005e-08, 1.9361e-08,
      2.406e-08, 2.6644e-10, -6.5127e-10, 9.7757e-11, 3.0757e-08, 1.6235e-08, 7.0247e-09, 1.0582e-10, -8.3469e-11,
      0.0, -1.0987e-08, 5.1858e-09, -6.6069e-11, -2.4562e-11, 0.0, 0.0, 4.0135e-10, 7.2093e-10, -4.8936e-11, 0.0,
      0.0, 0.0, -2.0216e-11, -6.8648e-11, 0.0, 0.0, 0.0, 0.0, -1.8942e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -4.4895e-08,
      -5.6872e-08, 5.4559e-09, 5.6259e-10, -9.2345e-10, 5.4252e-10, -2.722e-08, -6.5279e-09, 2.0803e-08, -4.5362e-10,
      -8.4577e-10, 0.0, -9.0493e-09, -5.0122e-09, 5.0764e-09, 1.4133e-10, 0.0, 0.0, 1.0108e-08, 5.217e-09, -1.8634e-10,
      0.0, 0.0, 0.0, -2.6897e-10, 1.3913e-09, 0.0, 0.0, 0.0, 0.0, -3.556e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.5741e-08,
      2.7248e-08, 8.9656e-09, 5.8111e-11, -3.3299e-10, 3.4031e-08, 8.8054e-09, 1.0196e-08, 7.7458e-11, 0.0, 1.0111e-08,
      2.2027e-09, 6.4662e-10, 0.0, 0.0, -3.8252e-09, 2.7029e-09, 0.0, 0.0, 0.0, 2.385e-11, 0.0, 0.0, 0.0, 0.0, -8.9425e-09,
      -6.1987e-09, 1.4837e-11, -5.5863e-10, -5.1589e-09, -4.8531e-09, 1.9948e-09, 0.0, -2.5359e-09, 4.1866e-09,
      0.0, 0.0, 1.2385e-09, 0.0, 0.0, 0.0, -1.3053e-09, -2.5166e-09, -6.3416e-10, -1.9142e-09, -2.558e-09, 0.0,
      -1.8501e-09, 0.0, 0.0, -1.7559e-09, -2.7071e-09, -1.8827e-09, -1.4253e-09, -9.4115e-10, 5.3163e-10, 2.033e-09,
      4.2905e-09, 3.554e-09, 3.0125e-09, 5.4922e-10, -8.178e-10, 9.6466e-09, 1.1261e-08, 4.3352e-09, 6.3288e-10,
      7.6661e-09, -2.9441e-10, -1.3396e-08, -1.8722e-08, -9.6906e-09, -4.8925e-09, -8.2682e-09, 9.5644e-10, 8.7746e-09,
      -3.8409e-10, 1.6706e-08, 2.8115e-08, -1.505e-09, -6.2022e-09, 1.0529e-08, 1.4232e-08, 1.1857e-08, 2.5841e-11,
      7.9727e-09, 5.1047e-09, 1.9127e-08, 4.7833e-08, 2.7135e-09, -5.463e-09, 8.8699e-12, -4.4052e-09, -2.8225e-09,
      -1.0993e-08, -1.6303e-09, 7.5113e-10, 3.4099e-09, 1.0925e-09, -3.0991e-09, -3.2175e-09, 1.9369e-09, 2.5295e-09,
      -4.6521e-09, -5.8276e-10, -3.4996e-11, -1.3938e-09, 2.1145e-09, 1.9904e-09, 4.4327e-09, 6.9837e-10, 5.4111e-10,
      2.5384e-09, -3.4095e-09, -3.4783e-09, -3.8128e-09, -6.514e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.72218, -0.13424,
      -0.055097, -0.011376, -0.0063175, 1.3022, 1.1444, 0.47073, -0.0059942, -0.38894, -0.016658, 0.01057, 0.25431,
      -0.00066334, 0.0054464, 0.1469, -0.00017196, 0.62021, 0.00070236, 0.29226, -0.0043931, -2.3455, 0.002128,
      0.46221, 0.026357, 0.91447, -0.00072457, 6.2054, -0.0027088, -0.3888, -8.9237e-05, -0.2719, -0.00025533, -0.35462,
      -0.00023498, -0.3071, -0.00019769, 0.0, 0.0]
    - [-2.4191e-08, -1.5586e-08, -9.0154e-09, 1.5462e-11, 6.7702e-10, -5.9059e-10, -4.3125e-08, 6.1799e-09, -2.7629e-08,
      -8.9161e-10, 1.8588e-09, 2.5609e-11, -1.9411e-08, 5.8097e-09, -1.1438e-08, 9.3106e-11, -1.2324e-10, 3.1502e-12,
      -7.9207e-09, 2.4169e-09, -1.3409e-09, 2.3004e-11, -3.1177e-12, 0.0, -5.8949e-09, -9.2611e-10, 1.6357e-10,
      5.7298e-12, 0.0, 0.0, 6.8283e-10, 3.1386e-10, -1.0525e-12, 0.0, 0.0, 0.0, 3.8423e-11, -2.0441e-11, 0.0, 0.0,
      0.0, 0.0, -1.1594e-08, 2.852e-08, -3.6521e-08, -3.1247e-09, 1.6486e-09, -3.9038e-10, -1.0165e-08, -1.6787e-08,
      -2.8297e-08, -2.7173e-09, 2.3872e-10, -1.1583e-10, -5.1456e-09, -4.0932e-08, -3.991e-09, 2.0683e-09, -1.1076e-11,
      0.0, 2.0497e-09, -3.1773e-08, -1.8262e-09, 1.3055e-10, 0.0, 0.0, 1.197e-08, 5.6165e-10, 8.7634e-11, 0.0, 0.0,
      0.0, -1.7762e-11, 1.7846e-10, 0.0, 0.0, 0.0, 0.0, 6.3951e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.413e-08, -2.6679e-08,
      -6.7922e-09, -1.0414e-09, 1.2303e-09, -8.7119e-10, -4.3459e-08, -1.0924e-08, -3.1643e-08, -3.8685e-10, 1.2519e-09,
      0.0, -1.5571e-08, 1.9027e-09, -8.9029e-09, 2.2871e-10, 0.0, 0.0, -3.6172e-09, -1.6579e-09, -5.1008e-10, 0.0,
      0.0, 0.0, -5.7458e-09, -1.5857e-09, 0.0, 0.0, 0.0, 0.0, 9.602e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.6884e-09, -4.5756e-10,
      -1.531e-08, -1.4775e-09, 2.2172e-10, 3.5311e-09, -7.5303e-10, -8.5051e-09, 1.1148e-09, 0.0, 1.2748e-09, -1.7735e-08,
      -4.8483e-09, 0.0, 0.0, 2.8416e-09, -3.0584e-09, 0.0, 0.0, 0.0, 3.1078e-09, 0.0, 0.0, 0.0, 0.0, -3.4728e-09,
      -1.1942e-08, -2.1285e-09, 2.9206e-10, 3.1296e-09, -1.604e-08, 1.2693e-10, 0.0, 1.9462e-09, -1.0927e-08, 0.0,
      0.0, 5.3302e-09, 0.0, 0.0, 0.0, -1.03e-09, -2.0505e-09, 5.0001e-10, -1.3851e-09, -6.0742e-09, 0.0, -4.3832e-10,
      0.0, 0.0, -4.0223e-09, -9.6491e-10, -6.918e-09, -4.1973e-09, -1.5741e-09, -1.0402e-09, 1.6267e-08, -4.1099e-09,
      3.3161e-08, 9.6856e-09, 7.3281e-09, 9.9376e-10, -3.2156e-08, 2.5675e-08, -7.7235e-08, -5.7697e-09, -1.5207e-08,
      1.0296e-10, 1.2066e-08, -1.9372e-08, 3.5413e-08, -3.7528e-09, 5.0673e-09, -4.9581e-10, 5.9821e-09, -7.3069e-09,
      2.7848e-08, 2.7745e-09, 1.3374e-09, 1.4658e-08, 5.651e-09, -2.7338e-09, 7.352e-09, 7.8028e-09, 8.3656e-09,
      -3.9183e-09, 5.5845e-09, 1.875e-08, -5.8593e-09, -4.2672e-09, 5.4692e-09, 4.5926e-10, -3.3002e-09, 2.0901e-09,
      -6.9817e-09, 2.8221e-10, -2.8594e-09, -7.93e-10, -1.6745e-09, -8.7723e-10, -2.7045e-09, 4.6046e-09, 1.4365e-09,
      -3.4503e-10, -1.6417e-09, -3.0171e-09, 2.5766e-09, 1.4247e-09, -5.3709e-09, -1.2523e-09, 3.1043e-09, 2.9872e-10,
      2.3461e-09, -4.2509e-09, 4.7298e-09, 2.248e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.6516, 0.49432, 0.131, 0.11594,
      0.017455, -0.26432, -3.7657, -1.477, 0.012579, -0.73602, -0.11306, -0.024499, 0.025771, -0.001813, 0.00023054,
      -0.22979, -0.0051335, 0.69849, -0.0048072, -0.49249, 0.017336, -0.44729, -0.0006599, -0.12142, -0.09917, -0.016257,
      0.000976, 1.7665, 0.0094838, -0.084078, 0.00095162, -0.06925, 7.9993e-05, -0.16391, 0.0012294, -0.02798, -0.0019498,
      0.0, 0.0]
    - [3.6305e-08, -4.3459e-08, -3.6961e-09, -4.4358e-09, 4.1228e-10, -5.0545e-10, 1.0635e-08, 9.3874e-08, -1.3886e-08,
      2.1039e-09, 1.8214e-09, -4.8832e-11, 1.8823e-08, -2.1081e-08, -9.3125e-09, -1.0521e-09, -3.6277e-12, -8.1143e-12,
      -4.6702e-09, 1.9843e-09, 1.1892e-09, 6.0492e-11, -5.1387e-13, 0.0, 4.3e-09, 2.6819e-11, -2.6878e-12, -4.9206e-12,
      0.0, 0.0, -5.7617e-10, 2.2765e-10, -2.5143e-12, 0.0, 0.0, 0.0, -4.4317e-11, -1.0004e-11, 0.0, 0.0, 0.0, 0.0,
      -9.614e-08, 5.397e-08, -5.2842e-08, 6.0717e-09, 1.5713e-09, -8.4242e-10, -4.7595e-08, -1.6907e-07, -5.4079e-08,
      -2.9715e-10, 1.3552e-09, -1.6987e-10, -5.3307e-08, 2.0793e-08, -1.3633e-08, -1.4e-09, 2.0866e-10, 0.0, 1.5051e-08,
      -3.3911e-09, 1.063e-09, 2.3357e-11, 0.0, 0.0, -1.0281e-08, -1.5305e-09, 7.0962e-11, 0.0, 0.0, 0.0, -6.8762e-11,
      3.3284e-10, 0.0, 0.0, 0.0, 0.0, -2.0673e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 4.705e-08, -4.1038e-08, -3.8351e-09,
      -4.4832e-09, 9.4499e-10, -8.0899e-10, 4.3777e-09, 1.164e-07, -2.2158e-08, 3.032e-09, 1.3324e-09, 0.0, 2.6504e-08,
      -1.4176e-08, -8.9082e-09, -8.6872e-10, 0.0, 0.0, -1.4233e-08, 2.0454e-09, 7.2753e-10, 0.0, 0.0, 0.0, 4.3076e-09,
      7.0069e-10, 0.0, 0.0, 0.0, 0.0, -6.4371e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -3.4809e-08, 1.3266e-08, -1.6525e-08,
      1.8721e-09, 5.2418e-10, -1.9938e-08, -4.2346e-08, -1.9193e-08, 9.1855e-10, 0.0, -1.9871e-08, -6.1415e-09,
      -1.0284e-09, 0.0, 0.0, 6.3322e-09, -4.5014e-09, 0.0, 0.0, 0.0, -3.661e-09, 0.0, 0.0, 0.0, 0.0, 6.9957e-09,
      1.2361e-08, 1.4013e-09, 2.3268e-09, -1.5357e-08, -1.2662e-08, -6.8706e-09, 0.0, 3.695e-09, 1.4652e-08, 0.0,
      0.0, -1.0666e-08, 0.0, 0.0, 0.0, 1.1517e-09, 1.0587e-09, 1.8416e-09, -1.2069e-09, -4.3728e-10, 0.0, 2.9246e-09,
      0.0, 0.0, 3.2291e-09, -3.7567e-10, 2.4785e-09, -2.1465e-09, 2.2954e-09, 2.6846e-09, -1.2647e-08, 7.007e-09,
      -2.1051e-08, 5.3234e-09, -7.61e-09, -5.6526e-09, 2.7096e-08, -2.1595e-08, 6.5601e-08, -3.4524e-09, 1.5011e-08,
      2.6386e-09, -1.4842e-08, 9.2556e-09, -3.9133e-08, -6.1616e-09, -1.1692e-08, 8.7012e-10, 4.1469e-09, 1.5641e-08,
      -2.4767e-08, -1.3261e-08, 2.2078e-08, -1.6441e-08, 1.724e-08, 1.1138e-09, 3.975e-08, 8.9158e-08, 3.0233e-08,
      3.5987e-08, 1.5034e-08, 2.213e-08, -5.4443e-09, -7.6649e-09, 3.5636e-08, -7.0562e-09, -1.0621e-08, -1.0143e-08,
      2.1268e-10, -1.7895e-08, -2.8988e-08, -4.087e-09, 1.0052e-08, -1.7519e-10, 1.5115e-08, 1.3349e-08, 2.9139e-08,
      7.5064e-10, -7.0233e-09, -4.692e-09, -8.412e-09, -1.0182e-08, -2.3705e-08, -3.4241e-09, 4.382e-09, 7.0015e-09,
      -9.0845e-10, 1.0021e-08, 1.6208e-08, 4.724e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.2037, -0.17083, 0.034822,
      -0.027277, 0.0035679, 0.31122, 0.50243, 0.029522, 0.0051725, -0.11576, -0.015177, -0.0016403, 0.028188, 1.2628e-05,
      0.00046853, -0.038435, 0.00099712, 0.17909, 0.00024489, 0.070917, -0.0052459, -0.42695, 0.00028603, -0.26058,
      0.04439, 0.48023, -0.005457, 0.88681, -0.0002328, -0.0091716, 0.00063392, -0.14827, -0.00086015, -0.044884,
      0.00035462, -0.016619, -0.0010666, 0.0, 0.0]
    - [-2.7037e-08, 2.5902e-08, 6.2777e-09, -2.7101e-09, 2.735e-11, -3.7815e-10, -1.2216e-07, -6.8245e-08, -7.1236e-09,
      2.3231e-09, 1.2234e-09, -2.9394e-11, -3.3925e-08, -3.3568e-08, -6.5172e-09, -5.2382e-10, -4.1919e-11, -7.5383e-13,
      4.834e-09, 4.3599e-09, 2.377e-10, 7.1019e-11, -1.4678e-12, 0.0, 2.8356e-09, 2.1843e-09, -5.1095e-12, -2.6703e-12,
      0.0, 0.0, -3.7547e-10, 2.407e-10, -3.9312e-12, 0.0, 0.0, 0.0, -2.5377e-11, 2.1452e-12, 0.0, 0.0, 0.0, 0.0,
      3.102e-08, -7.2692e-08, -4.948e-08, 4.3436e-09, 1.3739e-09, -6.0103e-10, 2.1292e-07, 1.4347e-07, -3.9856e-08,
      -8.5765e-10, 7.4716e-10, -1.0534e-10, 5.2741e-08, 4.5062e-08, -9.0937e-09, -3.6875e-10, 1.0953e-10, 0.0, -9.3012e-10,
      7.3213e-10, 2.0644e-10, 5.1892e-11, 0.0, 0.0, -5.4261e-09, -5.8452e-11, 4.737e-11, 0.0, 0.0, 0.0, -2.1051e-10,
      4.4361e-10, 0.0, 0.0, 0.0, 0.0, -2.1957e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -3.57e-08, 3.5354e-08, 8.1279e-09, -2.6212e-09,
      3.8483e-10, -6.3188e-10, -1.5812e-07, -1.0272e-07, -1.3052e-08, 3.2255e-09, 9.3256e-10, 0.0, -4.636e-08, -2.9492e-08,
      -7.3247e-09, -5.8276e-10, 0.0, 0.0, 7.5049e-11, 5.6327e-09, 2.3195e-10, 0.0, 0.0, 0.0, 2.5919e-09, 2.7562e-09,
      0.0, 0.0, 0.0, 0.0, -3.8769e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.343e-08, -3.0582e-08, -1.6346e-08, 1.026e-09,
      3.8766e-10, 7.6399e-08, 5.923e-08, -1.2521e-08, 1.1575e-09, 0.0, 2.0041e-08, 2.818e-09, -1.4939e-09, 0.0,
      0.0, 9.837e-10, -5.6955e-10, 0.0, 0.0, 0.0, -2.1559e-09, 0.0, 0.0, 0.0, 0.0, -4.3717e-09, 1.7489e-08, 6.6646e-10,
      1.5292e-09, -3.0559e-08, -2.6425e-08, -5.3722e-09, 0.0, -9.3721e-10, 1.7351e-08, 0.0, 0.0, -6.281e-09, 0.0,
      0.0, 0.0, -1.1298e-10, 5.2529e-09, 1.6694e-09, -8.1503e-09, -1.5102e-08, 0.0, -6.5887e-10, 0.0, 0.0, 7.1953e-10,
      8.5576e-09, -1.0192e-08, -7.7109e-09, 2.2225e-09, 3.8304e-09, -4.0145e-09, -2.6354e-08, 2.5774e-08, 1.619e-08,
      -1.0526e-08, -1.0141e-08, 8.3555e-09, 3.4492e-08, -1.9906e-08, -2.7805e-09, 2.1627e-08, 1.0142e-08, -1.6093e-09,
      -4.5666e-09, -5.3246e-09, -7.7968e-09, -5.0838e-09, 1.4026e-09, -1.684e-09, -9.6249e-09, 1.0668e-09, -1.3336e-08,
      -2.8632e-09, -1.7785e-08, -1.2074e-08, -5.8061e-10, -6.1253e-09, -4.4692e-08, -2.6101e-08, -2.6246e-10, -1.012e-08,
      -8.607e-09, -4.7845e-09, -1.276e-08, -2.92e-08, -1.4329e-08, 8.0765e-09, -7.8312e-10, 1.1914e-08, 2.6311e-08,
      2.2338e-08, 8.1437e-09, -1.3121e-08, -5.7441e-09, -1.4122e-08, -1.7899e-08, -4.1961e-08, -8.3892e-09, 1.5738e-08,
      8.8551e-09, 2.3369e-08, 2.4775e-08, 5.2926e-08, 6.6578e-09, -1.0159e-08, -3.0448e-09, -2.0931e-08, -2.5446e-08,
      -3.4422e-08, -4.3047e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.26299, -0.09686, -0.02203, 0.0082011, 0.00045819,
      -0.18324, 0.69124, 0.20131, 0.0011084, 0.2721, -0.01558, 0.0029386, -0.031578, -0.00018796, -0.00093704, -0.080024,
      0.00040863, 0.048373, 0.0011478, 0.03711, -0.0056138, 0.060117, 0.00023736, -0.11371, 0.036483, 0.013649,
      0.0011733, 0.06921, 0.0013128, -0.18401, -0.0012945, 0.096752, 0.00095375, -0.13594, -0.0015825, 0.19866,
      0.00039241, 0.0, 0.0]
    - [-9.4911e-10, 6.5929e-08, 1.2553e-08, 4.7683e-10, 5.7225e-10, 3.4615e-10, -5.1523e-08, -2.1364e-08, -2.7758e-09,
      -3.2409e-09, -5.7023e-10, -1.1216e-11, 4.8232e-08, 2.5003e-08, 1.0404e-08, 6.1796e-10, -2.4873e-11, -1.0319e-11,
      -5.7253e-09, -6.4424e-10, -1.0086e-10, 1.9058e-10, 7.7697e-12, 0.0, 7.2377e-09, 6.7547e-09, -6.9336e-11, 6.2268e-12,
      0.0, 0.0, -1.6499e-09, 1.3168e-10, -6.1686e-12, 0.0, 0.0, 0.0, -2.7884e-11, 6.6101e-12, 0.0, 0.0, 0.0, 0.0,
      1.6405e-08, -1.1083e-07, -6.2831e-09, 2.5404e-09, -1.5188e-10, 2.7064e-10, 1.116e-07, 2.1605e-08, 1.7782e-08,
      -5.196e-10, -1.6216e-10, 1.9651e-11, -6.2892e-08, -4.5422e-08, 8.6284e-09, 7.0903e-10, 4.9103e-11, 0.0, 1.3852e-08,
      -1.5054e-10, -1.7961e-09, -2.1306e-10, 0.0, 0.0, -1.3417e-08, 1.9875e-09, -7.2578e-11, 0.0, 0.0, 0.0, -1.7259e-10,
      8.0906e-10, 0.0, 0.0, 0.0, 0.0, -4.883e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -4.0404e-09, 6.8576e-08, 7.5947e-09,
      4.6731e-10, 3.0711e-10, 5.1771e-10, -5.3703e-08, -1.7538e-08, -3.5316e-09, -4.7615e-09, -3.7897e-10, 0.0,
      5.3942e-08, 1.9047e-08, 1.0579e-08, 7.679e-10, 0.0, 0.0, -1.004e-08, -3.9945e-10, -7.9911e-10, 0.0, 0.0, 0.0,
      7.351e-09, 8.1399e-09, 0.0, 0.0, 0.0, 0.0, -1.8962e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 8.8379e-09, -3.4496e-08,
      -2.3671e-09, 6.7708e-10, 2.9582e-10, 3.3199e-08, -1.4218e-08, -3.2852e-09, -1.9751e-09, 0.0, -1.7079e-08,
      -3.7476e-09, 2.4362e-09, 0.0, 0.0, 2.2759e-10, -1.7971e-09, 0.0, 0.0, 0.0, -5.2533e-09, 0.0, 0.0, 0.0, 0.0,
      -6.1141e-09, 6.4514e-11, -3.7299e-09, -1.38e-09, -4.416e-09, 2.1591e-09, 1.105e-09, 0.0, -1.963e-09, -9.3587e-09,
      0.0, 0.0, -2.9467e-09, 0.0, 0.0, 0.0, -8.9378e-10, 3.1733e-09, -8.1231e-10, -4.1755e-09, 1.3652e-09, 0.0,
      2.0101e-09, 0.0, 0.0, -2.0692e-09, 9.1058e-09, -1.0859e-08, 5.7535e-10, 2.3324e-09, -6.1449e-10, 6.3019e-09,
      -3.8946e-08, 4.4313e-08, -1.6883e-09, -9.5259e-09, 2.8802e-10, -7.7922e-09, 8.0048e-08, -8.765e-08, 1.6618e-09,
      1.8437e-08, 1.5027e-09, 8.8581e-11, -3.2112e-08, 3.4337e-08, 3.2224e-10, -8.5061e-09, 9.9744e-11, 5.2358e-09,
      -1.0347e-08, -4.7283e-09, -2.4708e-08, 1.5453e-08, -2.1715e-08, 5.5241e-09, -4.3358e-09, 1.361e-08, 8.6655e-09,
      6.1332e-09, 1.1358e-08, 4.354e-09, -9.451e-09, 9.2846e-09, 1.7948e-08, 1.0095e-08, -2.5238e-09, -3.584e-09,
      3.5239e-09, -6.9955e-09, -1.1457e-08, -1.1614e-08, -2.8584e-09, 4.9207e-09, 6.7004e-09, 4.1601e-09, 1.1746e-08,
      1.4115e-08, 3.3706e-09, -3.0459e-09, 2.324e-09, -1.0918e-08, -9.0247e-09, -9.4867e-09, -3.4547e-10, 1.0623e-09,
      -5.762e-09, 9.2428e-09, 5.6187e-09, 6.1488e-09, 2.8979e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.15377, -0.3209,
      -0.00077158, -0.00089109, -0.010086, -0.31334, 0.081724, -0.85887, 0.011557, 0.20343, 0.13157, -0.016793,
      0.054826, 0.0035324, 0.0015253, 0.17171, 0.0068528, -0.1006, 0.00090699, -0.27489, -0.01058, 0.14681, -0.00081321,
      -0.03915, 0.055306, 0.026341, -0.0040673, -0.19023, -0.0073801, 0.13342, -0.00020195, 0.018534, 0.00040043,
      0.085344, -0.00034222, -0.18026, 0.0023897, 0.0, 0.0]
    - [2.2537e-08, -7.4459e-08, 5.935e-09, 5.4783e-11, 2.2061e-10, 2.9414e-10, 1.4206e-07, 3.8934e-08, 1.1243e-09,
      -3.2337e-09, -4.3856e-10, 1.7626e-11, -1.5927e-08, 1.0473e-08, 6.7765e-09, 3.6534e-10, -8.9506e-11, -5.7904e-12,
      -4.2586e-09, 3.0229e-09, -3.908e-10, 1.7029e-10, 7.41e-12, 0.0, 4.1288e-11, 2.7679e-09, -1.2381e-11, 5.3195e-12,
      0.0, 0.0, -1.4458e-09, 9.2329e-11, -4.1767e-12, 0.0, 0.0, 0.0, -1.7894e-11, 6.9972e-12, 0.0, 0.0, 0.0, 0.0,
      -4.2974e-08, 1.3904e-07, -7.3118e-09, -5.1265e-10, 5.1707e-11, 3.3915e-10, -2.4991e-07, -7.4698e-08, 1.0898e-08,
      -2.4233e-09, -2.2163e-10, 3.4125e-11, 4.1832e-08, -2.9741e-08, 8.8179e-09, 1.2502e-09, 3.022e-12, 0.0, 7.053e-09,
      -2.2018e-08, -1.9846e-09, -1.2933e-10, 0.0, 0.0, -1.339e-09, 1.6239e-09, -1.6696e-11, 0.0, 0.0, 0.0, -2.8832e-10,
      5.9141e-10, 0.0, 0.0, 0.0, 0.0, -3.5918e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.8257e-08, -9.4214e-08, 6.6562e-09,
      5.4621e-10, 2.7822e-12, 3.8568e-10, 1.6516e-07, 2.1728e-08, 2.0746e-09, -4.6003e-09, -3.1765e-10, 0.0, -2.058e-08,
      -5.0722e-09, 7.4041e-09, 7.4753e-10, 0.0, 0.0, -4.7148e-09, 1.8715e-09, -7.9136e-10, 0.0, 0.0, 0.0, 5.8305e-11,
      3.5779e-09, 0.0, 0.0, 0.0, 0.0, -1.6136e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1343e-08, 4.9464e-08, -3.7878e-09,
      -8.666e-10, 1.2415e-10, -8.3225e-08, -2.8082e-08, 2.5351e-10, -1.1134e-09, 0.0, 2.175e-08, -3.6683e-09, 4.4423e-10,
      0.0, 0.0, 9.8166e-10, -5.9401e-09, 0.0, 0.0, 0.0, -1.3704e-09, 0.0, 0.0, 0.0, 0.0, 8.0925e-09, -2.6374e-08,
      3.0636e-09, -3.6987e-10, 2.5486e-08, -1.6143e-08, 6.4822e-10, 0.0, -3.9471e-09, -2.004e-08, 0.0, 0.0, 5.0079e-10,
      0.0, 0.0, 0.0, 1.4355e-09, -8.1316e-09, 1.331e-09, 1.0404e-08, -1.5592e-09, 0.0, -2.9124e-09, 0.0, 0.0, 3.7395e-09,
      -1.3235e-08, 1.8155e-08, -6.6973e-10, -1.8362e-09, -4.5464e-09, -1.2523e-08, 4.0448e-08, -5.9177e-08, -1.8843e-09,
      4.1414e-09, 9.9536e-09, 1.9216e-08, -5.0342e-08, 8.0318e-08, 5.585e-09, 2.5743e-10, -5.9266e-09, -4.8567e-09,
      2.1224e-09, -7.2524e-09, 2.315e-09, -5.6091e-09, -2.6252e-09, 2.2828e-09, 3.205e-08, -4.7372e-08, -3.833e-08,
      2.5081e-08, -1.0065e-08, -1.8683e-09, 1.6205e-08, -2.058e-08, 3.0373e-09, 5.3846e-09, 5.8322e-09, 7.38e-10,
      1.9136e-08, -2.7255e-08, -1.5254e-08, 8.4179e-09, -7.512e-10, -4.537e-09, -2.8611e-09, -3.2589e-09, 1.5964e-09,
      -1.1255e-08, 4.2084e-10, -3.3782e-09, -5.3742e-09, 1.5914e-09, -4.0079e-09, -1.3833e-08, -3.2289e-10, 1.3125e-08,
      4.8831e-09, 2.1086e-08, 1.6353e-08, 4.2546e-08, 6.3261e-09, -8.2111e-09, -4.2194e-09, -1.3943e-08, -1.2183e-08,
      -2.9253e-08, -6.3606e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.013318, -0.068061, 0.074933, 0.0029474, -0.0020583,
      -0.61461, -1.2022, -1.3136, 0.01435, -0.013869, 0.063048, -0.023597, 0.046515, 0.0021545, 0.0017231, 0.23476,
      0.004042, -0.29053, -0.001505, -0.084726, -0.0029548, 0.14643, -0.00044198, -0.1723, 0.014811, -0.012941,
      -0.0027735, 0.06758, -0.0023453, 0.093433, -0.00017491, 0.025553, 0.00073707, -0.1651, -0.0010623, 0.05588,
      0.0022296, 0.0, 0.0]
    - [2.8401e-08, 1.0376e-07, 2.6911e-09, 1.817e-09, -1.1652e-10, -2.9941e-11, -9.9806e-08, -3.3737e-08, -1.5481e-11,
      -1.7307e-09, -6.5267e-10, 3.7218e-11, 3.8433e-08, 1.8491e-08, 5.1044e-09, 1.9701e-09, -2.153e-10, 2.1246e-11,
      3.7954e-08, 6.0344e-09, -1.919e-09, 3.8216e-10, -4.7846e-12, 0.0, -6.8523e-09, 4.4818e-09, -1.4271e-10, 7.4862e-12,
      0.0, 0.0, 1.7988e-09, 3.3729e-10, -8.9257e-12, 0.0, 0.0, 0.0, 9.4257e-11, -1.6372e-11, 0.0, 0.0, 0.0, 0.0,
      -3.6308e-08, -2.0078e-07, 1.1549e-08, -1.4434e-09, 7.9421e-10, 2.3576e-10, 2.0579e-07, 5.3932e-08, 1.114e-08,
      -8.6593e-10, -7.6334e-10, 1.5993e-10, -6.74e-08, -2.5156e-08, 3.3108e-09, 2.3536e-09, -3.5436e-10, 0.0, -7.4854e-08,
      2.9136e-09, -3.446e-09, 1.1072e-10, 0.0, 0.0, 1.8607e-08, 7.1041e-09, -9.0763e-11, 0.0, 0.0, 0.0, -3.6899e-10,
      8.6747e-10, 0.0, 0.0, 0.0, 0.0, 6.8152e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.5228e-08, 1.3411e-07, 2.7349e-09, 2.0605e-09,
      -9.4489e-11, 2.2452e-10, -1.2175e-07, -2.5422e-08, -1.5829e-09, -2.1533e-09, -6.8327e-10, 0.0, 5.1431e-08,
      2.9572e-08, 5.9416e-09, 2.2837e-09, 0.0, 0.0, 5.6253e-08, 6.7073e-09, -2.6252e-09, 0.0, 0.0, 0.0, -7.3828e-09,
      5.768e-09, 0.0, 0.0, 0.0, 0.0, 1.8285e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -1.4542e-08, -6.4237e-08, 4.0977e-09,
      -2.8189e-10, 3.7539e-10, 7.5838e-08, 2.2503e-08, 1.9236e-09, -2.1454e-09, 0.0, -1.7313e-08, -5.6091e-09, 4.0189e-09,
      0.0, 0.0, -2.7808e-08, -1.6623e-09, 0.0, 0.0, 0.0, 8.1286e-09, 0.0, 0.0, 0.0, 0.0, 6.892e-09, 3.5922e-08,
      4.7331e-10, -6.4174e-10, -2.6092e-08, -3.0987e-09, 8.1905e-10, 0.0, 1.6533e-08, 1.526e-08, 0.0, 0.0, 2.0925e-08,
      0.0, 0.0, 0.0, 7.2495e-10, 8.4893e-09, -1.0038e-10, -7.1388e-09, -4.2703e-09, 0.0, 8.4681e-09, 0.0, 0.0, 5.6055e-10,
      8.0012e-09, -6.7996e-09, -2.6933e-09, 6.4717e-09, 5.9563e-09, 1.1434e-09, -1.0105e-08, 9.6229e-09, 7.1069e-09,
      -1.0854e-08, -1.4932e-08, -1.0268e-08, -2.9758e-08, 2.4314e-08, -1.6835e-09, -1.2957e-08, 1.1362e-08, 8.8702e-09,
      3.8739e-08, -3.5413e-08, -9.2122e-09, 2.394e-08, 3.8314e-09, -4.3036e-09, -1.6339e-08, 1.6293e-08, 2.6161e-08,
      -8.502e-09, -1.0986e-08, -3.5213e-09, -7.4562e-09, 2.6308e-08, 1.5236e-08, -1.1206e-08, 2.3093e-08, -2.1543e-09,
      -1.5819e-08, 1.1144e-08, 3.2637e-09, -2.9624e-09, -2.0545e-08, -2.099e-09, -7.9854e-09, 7.0993e-09, 1.0465e-10,
      -1.0191e-08, 1.8321e-09, 3.7534e-10, -5.4168e-09, 2.5687e-10, -1.173e-10, 9.1082e-11, -7.1886e-09, 1.1256e-09,
      3.1172e-09, -1.8029e-09, -7.7529e-10, 1.9074e-09, 5.7427e-10, 1.8504e-10, 7.1917e-09, -5.0501e-09, -6.8338e-10,
      4.8842e-09, 5.2678e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.17934, -0.2537, 0.089871, 0.007121, -0.018936, -0.4175,
      0.13869, -0.70727, 0.0058767, 0.20043, 0.033212, -0.01365, 0.0062102, 0.00070741, 0.0001699, 0.025036, 0.0011226,
      -0.00678, 0.0016676, -0.062786, -0.0043003, 0.014898, -0.0018674, 0.035892, 0.053404, 0.21539, -0.0046753,
      0.12255, -0.0040413, -0.076697, -0.00056439, -0.064057, -9.7084e-05, 0.030055, -0.00057087, 0.027445, 0.0016925,
      0.0, 0.0]
    - [-3.2096e-08, -2.8345e-08, 5.1468e-09, -1.052e-09, 1.6792e-10, -7.0121e-11, -1.7273e-08, -8.6508e-08, -5.5099e-09,
      -4.427e-10, 3.3377e-10, -1.49e-11, -7.2344e-08, -1.4242e-08, 4.6712e-10, 3.9576e-10, -3.3368e-11, 9.1025e-13,
      7.4705e-09, 3.5347e-09, -5.3227e-10, 1.0824e-10, -7.101e-13, 0.0, 5.3375e-10, 3.469e-09, 1.9015e-11, 7.2566e-12,
      0.0, 0.0, -6.277e-10, 5.7367e-11, -7.1527e-12, 0.0, 0.0, 0.0, 1.0072e-12, 1.5921e-12, 0.0, 0.0, 0.0, 0.0,
      4.9663e-08, 4.0637e-08, -2.2018e-08, 1.8724e-09, 3.8728e-10, -1.3114e-10, 3.042e-08, 1.5438e-07, -6.2433e-09,
      -5.9391e-10, 1.4503e-10, -1.5949e-11, 1.2669e-07, 1.5403e-08, -9.959e-10, 4.9519e-10, -7.8441e-12, 0.0, -1.0252e-08,
      -5.7539e-09, -1.2588e-09, 9.9112e-13, 0.0, 0.0, -6.3398e-10, 8.3554e-10, 5.4007e-13, 0.0, 0.0, 0.0, -2.5978e-10,
      7.6144e-10, 0.0, 0.0, 0.0, 0.0, -2.3234e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -3.5759e-08, -3.2039e-08, 4.8839e-09,
      -1.1355e-09, 2.2795e-10, -1.1548e-10, -2.1624e-08, -1.076e-07, -7.7636e-09, -1.4604e-10, 3.1474e-10, 0.0,
      -7.2174e-08, -1.9416e-08, -8.0914e-10, 8.8675e-11, 0.0, 0.0, 8.935e-09, 5.3554e-09, -5.5596e-10, 0.0, 0.0,
      0.0, 1.6977e-10, 4.0807e-09, 0.0, 0.0, 0.0, 0.0, -7.1637e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.5513e-08, 1.1622e-08,
      -5.8663e-09, 6.5001e-10, 2.1193e-10, 1.1128e-09, 3.5301e-08, -5.1834e-09, -1.4174e-11, 0.0, 2.948e-08, 1.8101e-10,
      -8.8157e-10, 0.0, 0.0, -4.326e-09, -2.3569e-09, 0.0, 0.0, 0.0, -4.324e-10, 0.0, 0.0, 0.0, 0.0, -2.1369e-09,
      -3.2959e-09, -1.7048e-09, 4.0156e-11, 3.4928e-09, -8.9124e-09, -9.044e-10, 0.0, 3.3828e-09, 2.2292e-09, 0.0,
      0.0, 1.3625e-09, 0.0, 0.0, 0.0, -3.7449e-10, -1.7821e-09, 6.8366e-11, 1.2854e-09, -7.3481e-09, 0.0, -4.3505e-09,
      0.0, 0.0, 5.1995e-11, -3.3609e-09, 4.0077e-09, -2.6547e-09, -3.1484e-09, -2.8684e-10, -2.3574e-09, 1.1117e-08,
      -1.6633e-08, 2.9764e-09, 7.0151e-09, 8.8385e-11, 1.0013e-08, -1.444e-08, 3.3876e-08, 8.7094e-09, 7.1043e-09,
      2.6492e-09, -6.4003e-09, -5.7482e-11, -1.2204e-08, -5.3199e-09, -1.6237e-08, -2.2708e-09, -3.8588e-09, -5.2776e-09,
      -9.8078e-09, 4.5445e-09, -1.1654e-08, -1.9037e-08, -9.8777e-09, 3.0702e-08, -3.4488e-08, -1.0092e-07, -7.4473e-09,
      9.0418e-09, -8.2354e-09, -1.0738e-08, 2.9543e-10, 1.1693e-08, -2.4311e-08, -1.1823e-08, 1.6031e-08, 5.9733e-09,
      1.5104e-08, 2.9552e-08, 5.1666e-08, 1.0956e-08, -1.5794e-09, -8.9615e-10, 3.3304e-09, 1.4603e-09, -3.0538e-09,
      -2.1828e-09, -1.7317e-08, -1.0613e-08, -1.9209e-08, -2.0805e-08, -6.4777e-08, -8.7894e-09, 1.0822e-08, 7.7462e-09,
      1.0384e-08, 5.2544e-09, 4.0426e-08, 5.0845e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.3928, -0.099957, -0.042559,
      -0.012485, -0.0047774, -0.67935, -0.038273, -0.42022, 0.0054883, 0.50228, 0.061503, -0.010495, -0.051951,
      0.0019016, -0.0010107, 0.017111, 0.0040582, -0.21657, -9.3424e-05, 0.069918, -0.0066279, 0.31213, 0.00046971,
      0.35608, 0.025903, 0.24026, -0.00024891, 0.332, -0.0013345, -0.76267, -0.0016471, -0.056431, 0.00025336, 0.38952,
      0.0013895, 0.067333, -7.641e-05, 0.0, 0.0]
    - [4.7538e-08, -3.5019e-08, -1.6325e-08, -2.6527e-09, -1.5734e-11, -1.1744e-10, 4.2571e-09, -1.155e-08, -8.0518e-09,
      6.7096e-10, 5.2328e-10, -2.0135e-12, 4.5202e-08, 1.3065e-09, -2.6092e-09, 1.7893e-10, 4.5214e-11, 5.8437e-13,
      -1.0865e-09, -7.1816e-10, -4.0211e-10, -5.5554e-11, -2.7421e-12, 0.0, 1.3021e-09, 2.1363e-10, 4.9014e-11,
      1.7772e-12, 0.0, 0.0, -3.9614e-10, 1.1549e-11, -1.333e-12, 0.0, 0.0, 0.0, -1.3883e-11, 1.1635e-12, 0.0, 0.0,
      0.0, 0.0, -9.179e-08, 6.1743e-08, 2.2538e-08, 4.6099e-09, 1.8201e-10, -1.4071e-10, -2.0569e-08, 2.0237e-08,
      9.3556e-10, 5.6443e-10, -5.6574e-12, -3.256e-11, -7.9832e-08, -9.0019e-09, -2.5973e-09, -6.9444e-11, 1.5508e-11,
      0.0, 4.4319e-09, -1.2774e-09, -2.4192e-10, 2.728e-11, 0.0, 0.0, -2.6251e-09, -5.2954e-10, 2.9714e-11, 0.0,
      0.0, 0.0, -1.4677e-10, 1.9741e-10, 0.0, 0.0, 0.0, 0.0, -2.1959e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 5.8238e-08, -4.6677e-08,
      -1.9517e-08, -3.6634e-09, 1.5437e-10, -1.8775e-10, 9.3102e-09, -9.6906e-09, -1.0346e-08, 1.318e-09, 3.7603e-10,
      0.0, 4.9406e-08, 4.8459e-10, -3.1855e-09, -3.8916e-10, 0.0, 0.0, -2.3235e-09, 2.7146e-10, 1.2751e-10, 0.0,
      0.0, 0.0, 1.1988e-09, -8.6677e-11, 0.0, 0.0, 0.0, 0.0, -3.8563e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.8098e-08,
      1.2602e-08, 8.3065e-09, 2.2239e-09, -2.0672e-11, -6.7875e-09, 1.686e-08, -1.5263e-09, 5.5986e-10, 0.0, -1.9846e-08,
      -1.2434e-08, -2.3569e-09, 0.0, 0.0, 1.1941e-09, 6.6515e-10, 0.0, 0.0, 0.0, -1.1759e-09, 0.0, 0.0, 0.0, 0.0,
      5.2787e-09, -4.7323e-09, -7.3351e-09, -6.8329e-10, 9.081e-09, -1.5561e-08, 2.3747e-09, 0.0, -2.6887e-09, 3.8878e-09,
      0.0, 0.0, -3.2826e-10, 0.0, 0.0, 0.0, 9.7074e-10, -1.3035e-09, -3.2031e-09, 1.8414e-09, -6.6157e-09, 0.0,
      2.208e-09, 0.0, 0.0, 1.7061e-09, -1.9713e-09, 2.6415e-09, -2.8386e-09, 1.4131e-09, -1.3332e-10, -3.9925e-09,
      6.3548e-09, -7.9307e-09, 2.2702e-09, -3.4419e-09, 2.9214e-09, 2.207e-10, -1.0707e-08, 1.4143e-08, 1.658e-08,
      -2.5203e-09, -9.973e-09, 4.8815e-09, 5.5678e-09, -9.8187e-09, -2.0723e-08, 7.563e-09, 3.3059e-09, -6.9115e-09,
      -4.9994e-08, 4.478e-08, 1.2214e-07, -2.7532e-08, -1.9446e-08, 2.9485e-09, 5.1501e-08, -1.2368e-08, -1.0017e-07,
      3.7517e-08, 6.3533e-08, -7.199e-09, -4.5315e-08, 4.3996e-08, 8.2285e-08, -1.0297e-08, -1.4677e-08, -4.9012e-09,
      8.451e-09, -1.7875e-08, -2.1846e-08, -1.8329e-08, -5.433e-09, 3.4763e-09, 2.0077e-09, -1.467e-09, 1.2683e-08,
      4.5759e-09, -5.6145e-09, 6.1754e-09, 2.7408e-09, 4.7327e-09, 5.7941e-09, 1.9982e-08, 2.5476e-09, -4.5909e-09,
      -4.5699e-09, 7.1579e-10, -9.0462e-09, -1.1985e-08, 3.5408e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.47753, -0.11607,
      -0.045432, 0.025895, 0.011696, 0.77835, 0.11985, 0.064903, -0.0011326, -0.54947, -0.03152, 0.0012417, 0.12086,
      -0.00072675, 0.0029943, 0.21683, -0.00089385, -0.025493, -0.00047446, -0.080239, 0.00050791, -0.37697, 6.9912e-05,
      0.3542, 0.014103, -0.08227, -0.004048, -0.52075, 0.00099369, 0.7285, 0.00048727, 0.33019, -0.00036384, -0.16813,
      -0.00064374, -0.46892, -1.0369e-06, 0.0, 0.0]
    - [-6.8437e-08, -8.1372e-08, -1.3392e-08, -2.4826e-09, 7.6301e-10, -4.0236e-10, 6.2686e-08, 1.8292e-07, -2.5881e-09,
      2.5838e-09, 6.6909e-10, 5.4421e-12, -3.3162e-08, -2.5689e-08, -7.891e-09, 1.199e-09, -2.7055e-10, 3.1e-11,
      1.8314e-08, -4.0244e-09, -2.4996e-09, 3.366e-10, -1.3076e-11, 0.0, -4.0906e-09, 7.256e-09, -5.1482e-11, 7.0622e-12,
      0.0, 0.0, 1.2122e-10, 6.8711e-10, -1.2865e-11, 0.0, 0.0, 0.0, 1.657e-11, -2.7052e-12, 0.0, 0.0, 0.0, 0.0,
      1.2748e-07, 1.2348e-07, -2.325e-09, 2.6147e-09, -7.1206e-10, -5.7167e-10, -9.7242e-08, -3.5317e-07, -2.1284e-08,
      3.2794e-10, -1.6432e-10, 6.1856e-11, 6.4959e-08, 4.348e-08, -5.2882e-09, 2.7841e-09, -3.1365e-10, 0.0, -2.4999e-08,
      2.7678e-08, -2.9402e-09, 2.7305e-10, 0.0, 0.0, 1.0439e-08, 2.379e-09, -4.1005e-11, 0.0, 0.0, 0.0, -2.6192e-11,
      1.8621e-09, 0.0, 0.0, 0.0, 0.0, 2.2676e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -8.6913e-08, -8.3352e-08, -1.5321e-08,
      -1.6229e-09, 1.0049e-09, -5.3618e-10, 6.8922e-08, 2.2403e-07, -7.0411e-09, 3.4252e-09, 3.4041e-10, 0.0, -3.7185e-08,
      -1.3985e-08, -9.4634e-09, 9.409e-10, 0.0, 0.0, 2.3204e-08, -2.3079e-09, -2.2225e-09, 0.0, 0.0, 0.0, -5.1002e-09,
      8.3898e-09, 0.0, 0.0, 0.0, 0.0, 1.7769e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 4.6533e-08, 4.6079e-08, -3.948e-10, -3.4064e-10,
      -1.3112e-10, -4.016e-08, -9.0229e-08, -7.5514e-09, 2.5273e-09, 0.0, 2.0653e-08, 1.9075e-08, -4.6469e-09, 0.0,
      0.0, -8.2275e-09, 1.6911e-08, 0.0, 0.0, 0.0, 2.8041e-09, 0.0, 0.0, 0.0, 0.0, -1.9694e-08, 1.4743e-09, -6.7605e-10,
      2.1176e-09, 7.6709e-09, 3.9763e-08, -4.1202e-09, 0.0, -3.7031e-09, 1.2028e-08, 0.0, 0.0, 3.6547e-09, 0.0,
      0.0, 0.0, -2.8466e-09, -1.1852e-09, -4.2976e-10, 2.4685e-09, 2.9582e-08, 0.0, -4.2574e-09, 0.0, 0.0, -6.0362e-09,
      -3.8338e-10, 7.1899e-10, 1.9728e-08, -4.2487e-09, 2.7887e-10, 1.7508e-08, -1.604e-09, 6.0935e-09, -5.1702e-08,
      1.3028e-08, 5.1319e-10, -1.9591e-08, 1.6302e-08, -3.8014e-08, 3.3779e-08, -1.4776e-08, 3.1632e-09, -6.3835e-10,
      -1.779e-08, 3.3724e-08, 2.6252e-08, -3.0528e-10, -7.7708e-09, 9.7132e-09, 1.7514e-08, -2.1052e-08, -8.3512e-09,
      -3.7587e-10, 1.7294e-08, 5.371e-09, 1.4665e-08, -1.8427e-08, -4.0171e-08, 4.1425e-09, 1.4921e-08, 8.6123e-09,
      1.836e-08, -2.7602e-08, -2.8273e-08, 1.0248e-08, 4.3037e-09, 9.1919e-10, -3.3163e-10, 1.5722e-09, -4.631e-09,
      -4.7192e-09, -9.1469e-11, -2.6704e-09, -7.5336e-09, 1.1582e-09, -5.1718e-09, 3.5622e-09, -2.0829e-09, -1.3978e-10,
      1.4457e-09, 4.132e-09, 1.9339e-09, 5.3594e-09, 5.5709e-10, -4.7398e-10, 1.9476e-10, -1.392e-09, 1.0983e-08,
      -6.9351e-09, -9.6347e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.057281, -0.13722, -0.10172, 0.053311, -0.0068326,
      0.79915, 1.1556, 0.48342, -0.0081673, -0.079722, -0.045469, 0.011719, 0.065476, -0.0011362, 0.0016103, 0.15172,
      -0.00072463, -0.13604, 0.0014574, 0.19732, -0.0074424, -0.28767, 0.0014237, -0.14169, 0.063833, -0.23077,
      0.00076826, -0.22099, -0.0037649, 0.74783, -0.00065101, -0.43798, -0.00062914, 0.008611, -0.00089207, -0.16099,
      0.0002463, 0.0, 0.0]
    - [3.6359e-08, 7.9844e-08, -1.2042e-08, -1.3814e-09, 1.098e-10, -2.7976e-11, 5.4043e-08, 5.9204e-08, -1.1822e-11,
      4.4975e-10, 1.2097e-10, -1.0566e-12, 1.169e-08, -2.8822e-09, -8.7869e-10, 1.1496e-12, 1.0706e-11, 1.4558e-13,
      -3.9524e-10, -6.3686e-10, -6.4373e-11, -1.252e-11, -2.066e-13, 0.0, -2.5046e-10, -7.4412e-11, -4.2768e-12,
      -1.5279e-12, 0.0, 0.0, -6.8966e-12, 4.5135e-11, 7.0416e-13, 0.0, 0.0, 0.0, -4.0436e-12, -2.506e-12, 0.0, 0.0,
      0.0, 0.0, -6.3974e-08, -1.376e-07, 2.0379e-08, 2.1889e-09, -2.4403e-10, -4.4077e-11, -9.8541e-08, -1.1124e-07,
      -3.4206e-10, 2.4327e-10, -3.2271e-11, -9.5956e-12, -1.9186e-08, 7.6e-09, -4.1418e-10, -3.0131e-11, 4.3431e-12,
      0.0, 1.2262e-09, 1.8401e-09, 4.1791e-11, 3.3244e-12, 0.0, 0.0, 3.5817e-10, -1.519e-10, 1.4409e-12, 0.0, 0.0,
      0.0, 2.4222e-11, 1.2936e-11, 0.0, 0.0, 0.0, 0.0, -1.3129e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 4.2804e-08, 9.1165e-08,
      -1.3381e-08, -1.4788e-09, 1.6429e-10, -4.5387e-11, 6.4466e-08, 7.3122e-08, -1.0443e-09, 5.4996e-10, 4.264e-11,
      0.0, 1.1447e-08, -2.5414e-09, -7.1356e-10, -7.4371e-11, 0.0, 0.0, -9.1854e-10, -6.4086e-10, 6.4268e-11, 0.0,
      0.0, 0.0, -2.7654e-10, -1.7041e-10, 0.0, 0.0, 0.0, 0.0, 9.3413e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -2.0268e-08,
      -4.0589e-08, 6.1611e-09, 7.9367e-10, -6.7908e-11, -3.1323e-08, -2.9661e-08, -3.2517e-10, 2.9972e-10, 0.0,
      -3.8863e-09, 1.6955e-09, -5.2706e-10, 0.0, 0.0, 2.9016e-10, 1.3932e-09, 0.0, 0.0, 0.0, 3.6108e-11, 0.0, 0.0,
      0.0, 0.0, 2.4606e-09, 6.1082e-09, -1.5624e-09, 1.6066e-10, 6.4436e-09, 7.0694e-09, 2.2488e-10, 0.0, -2.2277e-09,
      5.0667e-10, 0.0, 0.0, -1.3093e-10, 0.0, 0.0, 0.0, 2.9037e-10, 2.2763e-09, -1.1602e-09, 1.8125e-09, 7.381e-09,
      0.0, -9.4985e-12, 0.0, 0.0, -2.8857e-10, 2.0337e-09, 8.7628e-10, 4.8574e-09, -3.6284e-10, -9.1993e-10, 2.9537e-09,
      -3.9295e-09, 1.399e-09, -1.3394e-08, 1.5958e-09, 3.4928e-09, -9.9048e-09, -1.2187e-09, -1.3981e-08, 1.0602e-08,
      -5.1983e-09, -5.0667e-09, 5.5714e-09, 3.2415e-09, 1.0317e-08, 4.1514e-09, 3.7206e-09, -1.0249e-10, 4.8635e-10,
      -4.8578e-09, 1.1787e-08, 1.9005e-08, -3.5517e-09, -2.5017e-09, 6.9065e-09, 2.3964e-08, 7.678e-09, -1.5628e-08,
      8.8779e-09, 1.8293e-08, 1.0362e-08, 2.0626e-08, -1.7364e-09, 5.861e-09, 6.9887e-09, -3.9207e-09, -1.2518e-08,
      -2.2698e-08, -8.9537e-09, -1.1145e-08, -1.4417e-08, -4.02e-10, 3.219e-09, 2.306e-09, 5.5241e-09, 5.3148e-09,
      3.9676e-09, -2.2537e-09, 7.5727e-09, 1.1832e-08, -1.7624e-09, 2.3454e-09, 1.4638e-08, 1.6755e-09, -4.2519e-09,
      -3.9718e-09, 3.1948e-09, 9.0081e-10, -1.0154e-08, -3.7983e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.2123, -0.0064347,
      -0.0013705, 0.0090961, 0.0043492, -3.5251, 0.019726, 0.06553, -0.0020646, 2.6432, 0.012237, 0.0014757, -0.53244,
      0.00060871, -0.012927, -0.83744, 0.0011907, -0.14163, -0.00017139, 0.44764, -0.00064443, 1.6768, -0.0012125,
      1.0376, 0.0062992, 1.3132, -0.002024, 1.207, -0.00096663, -3.8938, 0.002283, -0.37452, -0.00019776, 0.70508,
      -0.00079364, 1.9185, -0.00025548, 0.0, 0.0]
    - [2.908e-08, 2.0882e-08, -1.4356e-08, -3.6271e-09, 6.0145e-10, 1.0946e-10, -3.2142e-08, -1.3035e-08, -5.6614e-09,
      -6.8983e-10, 2.6812e-10, 2.1001e-11, -2.1981e-09, 5.1416e-10, -1.3467e-09, 1.839e-10, -1.532e-10, 3.6593e-12,
      -2.1819e-08, -1.1289e-08, -5.6292e-10, 2.665e-10, 1.0361e-12, 0.0, 1.2492e-09, 3.4514e-09, 8.1211e-12, 5.6416e-12,
      0.0, 0.0, -1.0261e-09, 3.2596e-10, -1.8169e-12, 0.0, 0.0, 0.0, -7.8625e-11, -7.1308e-12, 0.0, 0.0, 0.0, 0.0,
      -5.4242e-08, -4.6304e-08, 1.662e-08, 4.945e-09, -6.8646e-10, -1.6781e-10, 5.989e-08, 1.3215e-08, -6.2837e-09,
      -2.0982e-09, 2.4745e-11, 3.7965e-11, 1.0942e-08, -2.3265e-09, -1.6808e-10, 5.3569e-10, -2.6531e-11, 0.0, 4.7145e-08,
      1.8643e-08, -1.0179e-09, 5.2153e-12, 0.0, 0.0, -1.3491e-09, -1.167e-09, 2.1532e-11, 0.0, 0.0, 0.0, -3.1674e-10,
      9.9775e-10, 0.0, 0.0, 0.0, 0.0, -6.2522e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.3615e-08, 2.5052e-08, -1.5992e-08,
      -3.4235e-09, 7.286e-10, 5.5715e-12, -3.8957e-08, -1.4677e-08, -3.8949e-09, 1.9012e-10, 3.9298e-11, 0.0, -3.8481e-09,
      -1.7539e-09, -2.1617e-09, 2.2971e-10, 0.0, 0.0, -2.9695e-08, -1.167e-08, -1.33e-09, 0.0, 0.0, 0.0, 1.0626e-09,
      4.8041e-09, 0.0, 0.0, 0.0, 0.0, -1.1386e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -1.9019e-08, -1.7473e-08, 7.7033e-09,
      1.1465e-09, -1.9555e-10, 2.602e-08, 8.9705e-09, -2.3551e-09, 1.0082e-09, 0.0, 2.0812e-09, 1.0161e-08, -1.7391e-09,
      0.0, 0.0, 1.8553e-08, 9.0232e-09, 0.0, 0.0, 0.0, -1.303e-09, 0.0, 0.0, 0.0, 0.0, 5.3837e-09, 7.2595e-09, -2.6293e-09,
      1.0115e-09, -1.4116e-08, -5.6271e-09, -4.4658e-10, 0.0, -1.3185e-11, -5.928e-09, 0.0, 0.0, -1.0816e-08, 0.0,
      0.0, 0.0, 6.4415e-10, 2.3196e-09, -1.5218e-09, -3.6346e-09, -4.2165e-09, 0.0, -2.3314e-11, 0.0, 0.0, 6.0841e-10,
      2.9329e-09, -3.2901e-09, -1.8468e-09, 3.17e-11, -6.0223e-10, 2.7817e-10, -6.0939e-09, 2.2691e-09, -8.242e-10,
      5.3288e-10, -6.4108e-10, -7.2665e-09, -4.8077e-09, 2.5351e-08, 3.0023e-08, -4.2256e-09, 6.7523e-09, 7.2812e-09,
      1.5903e-08, -3.2863e-08, -3.8668e-08, 5.9343e-09, -3.7872e-09, -1.2367e-08, -2.9449e-08, 6.767e-08, 6.1443e-08,
      -2.8273e-08, 3.8157e-08, 1.1924e-09, -4.5295e-08, 2.0472e-08, 8.4546e-08, -1.4189e-09, -6.8934e-08, -3.9112e-09,
      2.9125e-09, 2.5412e-08, 1.0921e-08, -6.79e-09, 3.069e-08, -6.8499e-10, 3.2744e-09, -5.3361e-09, -9.402e-09,
      8.1586e-10, -4.1979e-09, -1.4599e-09, -2.3331e-09, -8.3944e-10, -4.4471e-09, 3.1536e-09, 9.1533e-09, 2.1093e-09,
      2.1001e-09, 8.0676e-11, 6.2231e-10, 1.0955e-09, 4.1003e-10, -3.1672e-10, -8.3221e-10, -1.068e-09, 2.358e-09,
      -2.4167e-09, -5.2983e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.57298, 0.32611, 0.021828, -0.048821, 0.0047859,
      -0.80634, -0.33879, -0.32592, 0.0070135, 0.61195, 0.08716, -0.0099823, -0.076942, 0.0029842, -0.0018522, -0.09759,
      0.0051689, -0.11589, 0.0011717, 0.35324, -0.0087052, 0.011502, 0.00097265, 0.53072, -0.014144, 0.023821, 0.0046358,
      0.21293, 0.00085487, 0.13287, 0.0008632, -1.3059, 0.00015898, 0.33502, 0.00053351, 0.43384, -0.0005736, 0.0,
      0.0]
    - [5.6604e-08, -4.5834e-08, 1.0802e-08, 1.2911e-09, -1.4553e-10, -4.1745e-10, 6.8021e-08, -8.9369e-08, -1.0635e-08,
      1.7398e-09, 1.0343e-10, 2.8523e-11, 3.2611e-08, 8.9847e-09, -5.3795e-09, 1.5162e-09, -1.9546e-10, 3.4276e-11,
      -5.4072e-09, -6.114e-09, -1.9875e-09, 1.9061e-10, -1.2504e-11, 0.0, 4.2696e-10, 3.6318e-09, 5.2775e-11, 5.2581e-12,
      0.0, 0.0, -2.129e-11, 5.6002e-11, -1.049e-11, 0.0, 0.0, 0.0, 5.6615e-11, 2.0411e-11, 0.0, 0.0, 0.0, 0.0, -1.0517e-07,
      5.6933e-08, -2.5419e-08, -1.7023e-09, 7.6232e-10, -2.6677e-10, -1.1774e-07, 1.7608e-07, -1.0479e-09, 1.7712e-09,
      -2.4982e-10, 1.4637e-10, -6.0629e-08, -3.1796e-08, -4.2689e-09, 2.3521e-09, -4.582e-10, 0.0, 9.8078e-09, 1.7336e-08,
      -2.3652e-09, 3.2005e-10, 0.0, 0.0, 2.9328e-10, -3.187e-10, 1.1626e-13, 0.0, 0.0, 0.0, 4.612e-10, 6.0452e-10,
      0.0, 0.0, 0.0, 0.0, 2.6237e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 7.153e-08, -5.3828e-08, 9.4501e-09, 6.5549e-10, -2.8209e-10,
      -4.052e-10, 8.588e-08, -1.0349e-07, -9.2049e-09, 1.5701e-09, 1.7045e-10, 0.0, 3.7254e-08, 1.5593e-08, -6.7799e-09,
      1.3983e-09, 0.0, 0.0, -4.4297e-09, -6.1301e-09, -1.8396e-09, 0.0, 0.0, 0.0, 2.9034e-10, 4.1923e-09, 0.0, 0.0,
      0.0, 0.0, -4.5807e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -3.7248e-08, 2.8531e-08, -9.9588e-09, -1.0559e-09, 1.3886e-10,
      -4.4698e-08, 4.1651e-08, -1.1258e-09, 7.7806e-10, 0.0, -1.6703e-08, 2.8264e-09, -5.039e-09, 0.0, 0.0, 2.9209e-09,
      1.1162e-08, 0.0, 0.0, 0.0, -6.8283e-10, 0.0, 0.0, 0.0, 0.0, 1.5388e-08, -1.4925e-08, -1.7364e-09, -1.2214e-09,
      2.1906e-08, -1.3122e-08, 1.9077e-09, 0.0, 1.5948e-09, -8.3232e-10, 0.0, 0.0, 4.2412e-10, 0.0, 0.0, 0.0, 2.3605e-09,
      -3.5779e-09, 3.4033e-10, 5.8268e-09, -1.471e-08, 0.0, 3.2425e-09, 0.0, 0.0, 5.2243e-09, -4.2905e-09, 7.4499e-09,
      -1.33e-08, 3.2812e-09, 2.3584e-09, -1.5719e-08, 9.9809e-09, -1.8299e-08, 4.4504e-08, -1.0322e-08, -9.823e-09,
      1.9278e-08, -4.8111e-09, 1.031e-08, -6.1597e-08, 1.2068e-08, 2.0773e-08, -1.3456e-09, -5.9826e-09, 1.0375e-08,
      5.4997e-09, -2.0235e-10, -9.7549e-09, -2.213e-09, 3.054e-08, -2.9023e-08, 1.4339e-08, 1.132e-09, 2.3337e-08,
      -1.2447e-09, 2.3192e-09, -1.8042e-08, 4.3217e-08, 4.6069e-09, -1.8947e-08, -6.6084e-09, -9.5924e-09, 2.2755e-08,
      2.8287e-08, -5.0821e-09, 1.325e-08, -5.9449e-09, -3.9972e-09, -1.3013e-08, -1.1532e-08, -4.8163e-09, -3.7525e-09,
      9.3035e-09, 1.9719e-08, 1.5048e-10, 2.1076e-09, 2.56e-09, 2.3595e-09, 1.9817e-10, -3.4612e-09, 8.3194e-10,
      -2.6486e-09, 1.4374e-09, 5.8624e-10, -1.348e-09, -5.6442e-09, 4.5743e-09, 8.337e-10, 6.4206e-10, -6.2532e-10,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.20174, -0.0094725, -0.15257, 0.00096123, -0.02802, 0.69699, 0.87979, 0.57145,
      -0.0094697, -0.10653, 0.0041026, 0.014276, 0.085606, -0.00039609, 0.0020499, 0.20882, -0.00080933, -0.11716,
      0.0025303, -0.24807, -0.0046362, 0.11217, 0.0017062, 0.0091579, 0.016448, -0.038251, 0.0024328, 0.0791, -0.0061486,
      -1.1025, 0.0010007, 2.4896, -0.0013097, -0.39495, -0.0001518, -0.58983, 0.0007624, 0.0, 0.0]
    - [-4.6756e-08, -2.473e-08, -5.1193e-09, -9.3845e-10, 4.1351e-10, 2.496e-10, -2.7722e-08, 1.0037e-07, 6.1478e-09,
      -1.2038e-09, 1.2968e-11, -9.8244e-12, -2.411e-08, -8.9064e-09, 2.2191e-09, -7.9538e-10, 2.8346e-11, -1.603e-11,
      1.7715e-09, 7.0157e-10, 8.3408e-10, 1.6293e-11, 6.1196e-12, 0.0, -4.9615e-10, -3.8459e-10, -4.3937e-11, -7.9765e-13,
      0.0, 0.0, -2.2712e-10, 1.3693e-10, 4.3057e-12, 0.0, 0.0, 0.0, -5.1892e-11, -1.4647e-11, 0.0, 0.0, 0.0, 0.0,
      8.5195e-08, 5.2546e-08, 7.4507e-09, 5.9454e-10, -8.981e-10, 6.276e-11, 5.0916e-08, -1.9309e-07, -4.4242e-09,
      -1.5174e-09, 1.718e-10, -7.0984e-11, 4.6826e-08, 2.2955e-08, 2.4663e-09, -8.7767e-10, 2.348e-10, 0.0, -1.1209e-10,
      -3.0603e-09, 7.9924e-10, -1.6268e-10, 0.0, 0.0, 8.8437e-10, 2.8429e-10, -1.8565e-12, 0.0, 0.0, 0.0, -3.6953e-10,
      1.3644e-10, 0.0, 0.0, 0.0, 0.0, -3.0676e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -5.8744e-08, -2.6864e-08, -3.7556e-09,
      -1.1924e-10, 5.3978e-10, 2.1326e-10, -3.6673e-08, 1.1844e-07, 5.1231e-09, -9.0878e-10, -9.2842e-11, 0.0, -2.7132e-08,
      -1.1864e-08, 2.7061e-09, -6.6438e-10, 0.0, 0.0, 2.427e-10, 7.4747e-10, 4.5384e-10, 0.0, 0.0, 0.0, -5.6779e-10,
      -1.2139e-10, 0.0, 0.0, 0.0, 0.0, -2.419e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.987e-08, 1.0592e-08, 4.1987e-09, 1.7032e-10,
      -1.6643e-10, 2.1681e-08, -4.9131e-08, -6.4208e-10, 1.8145e-10, 0.0, 1.2767e-08, 3.0343e-09, 2.1818e-09, 0.0,
      0.0, 1.024e-09, -2.7604e-09, 0.0, 0.0, 0.0, 4.861e-10, 0.0, 0.0, 0.0, 0.0, -1.2443e-08, 5.4508e-09, 1.2674e-09,
      1.3687e-09, -1.5118e-08, 1.3164e-08, -2.3196e-09, 0.0, -1.1014e-09, 7.5936e-10, 0.0, 0.0, -2.246e-09, 0.0,
      0.0, 0.0, -1.7339e-09, 1.5081e-09, 1.7684e-12, -4.023e-09, 1.3228e-08, 0.0, -2.3566e-09, 0.0, 0.0, -3.755e-09,
      2.8809e-09, -5.3712e-09, 1.0344e-08, -2.3907e-09, -1.1981e-09, 1.1384e-08, -8.0038e-09, 1.2784e-08, -3.3426e-08,
      7.7265e-09, 4.5295e-09, -1.5223e-08, 5.3112e-09, -3.6761e-09, 4.6511e-08, -9.9417e-09, -8.2924e-09, 2.8535e-09,
      7.0877e-09, -1.305e-08, -9.1819e-09, 1.4359e-09, 3.6112e-09, 6.4688e-10, -2.2857e-08, 3.2093e-08, 2.4406e-09,
      -5.3902e-09, -1.0348e-09, 2.7871e-09, -1.9681e-08, 1.8616e-08, 6.0375e-09, -2.9593e-09, -1.0842e-08, 1.9677e-09,
      -7.8769e-11, 4.6142e-09, -1.082e-08, 2.4982e-09, 2.0582e-09, -4.4259e-09, -1.5813e-08, 5.9037e-09, 1.2015e-09,
      1.8897e-09, 2.2086e-09, 1.2231e-08, 3.6917e-08, -1.5946e-08, -9.7417e-09, 2.8726e-09, -3.9865e-10, -6.4135e-09,
      -1.1569e-08, 9.6109e-09, 1.4152e-09, -3.2458e-09, -2.4235e-11, 7.2618e-10, -1.371e-09, -4.7813e-09, 6.333e-09,
      -1.3319e-10, -1.1185e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.72995, 0.071099, 0.091935, -0.012898, 0.012855,
      0.99781, -0.4187, -0.38859, 0.007961, -0.85136, -0.0033431, -0.0098474, 0.15169, 0.00037882, 0.0028472, 0.13359,
      0.00084362, 0.1367, -0.00075074, 0.043416, -0.00042599, -0.51622, -0.00016595, -0.33276, -0.0052185, -0.29623,
      0.00048427, -0.26855, 0.003226, -1.0907, 0.00048241, 4.281, -0.0013985, -0.95354, 0.00075772, -1.1448, -0.00065722,
      0.0, 0.0]
    - [1.7039e-08, 3.7698e-09, -7.7637e-09, -1.7543e-09, -8.5842e-10, -3.3719e-10, -1.1217e-08, -9.9438e-08, -8.225e-09,
      1.7369e-09, 1.8375e-10, -2.1952e-12, -1.7945e-08, 8.1869e-09, -4.8873e-09, 1.5115e-09, -3.9095e-11, 2.485e-11,
      -1.7081e-09, -3.6506e-09, -1.6563e-09, 7.5293e-12, -6.1573e-12, 0.0, 1.7484e-09, 1.0077e-10, 6.2052e-12, -3.6042e-12,
      0.0, 0.0, -4.2282e-10, -3.9765e-11, -7.568e-12, 0.0, 0.0, 0.0, 5.2084e-11, 1.6485e-11, 0.0, 0.0, 0.0, 0.0,
      -3.6384e-08, -9.1145e-09, 4.2187e-09, 2.2259e-09, 1.3727e-09, -8.0807e-11, 1.5555e-08, 1.7099e-07, 1.0141e-08,
      2.0324e-09, -1.7726e-10, 1.4411e-10, 2.3247e-08, -1.4961e-08, -4.3378e-09, 1.6517e-09, -4.0028e-10, 0.0, 2.5691e-10,
      5.3141e-10, -1.6736e-09, 2.8683e-10, 0.0, 0.0, -4.3458e-09, -1.6623e-09, -1.5794e-11, 0.0, 0.0, 0.0, 1.0001e-09,
      9.2922e-11, 0.0, 0.0, 0.0, 0.0, 2.6569e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.3805e-08, -7.3794e-09, -8.8977e-09,
      -3.1699e-09, -1.0379e-09, -3.5019e-10, -4.1969e-09, -1.1122e-07, -9.0453e-09, 1.1529e-09, 5.9321e-11, 0.0,
      -2.1633e-08, -8.8603e-10, -5.3458e-09, 1.032e-09, 0.0, 0.0, -1.1321e-09, -3.8991e-09, -5.7451e-10, 0.0, 0.0,
      0.0, 1.8636e-09, -7.0205e-10, 0.0, 0.0, 0.0, 0.0, -4.3175e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.4126e-08, -1.0943e-08,
      1.7325e-10, 5.675e-10, 4.4488e-10, 1.181e-08, 5.9484e-08, -1.7466e-09, -6.166e-11, 0.0, 1.0317e-09, -7.6913e-10,
      -5.277e-09, 0.0, 0.0, -3.5165e-09, 5.5377e-09, 0.0, 0.0, 0.0, -2.6177e-09, 0.0, 0.0, 0.0, 0.0, 9.6229e-09,
      -1.0274e-08, 7.8014e-10, -1.4829e-09, 4.7522e-09, -1.9678e-08, 3.5827e-09, 0.0, 1.3074e-09, -1.3221e-08, 0.0,
      0.0, 2.2391e-09, 0.0, 0.0, 0.0, 9.4076e-10, -2.1592e-09, 7.474e-11, 5.7942e-10, -1.4409e-08, 0.0, -3.1383e-10,
      0.0, 0.0, 6.4259e-10, -3.738e-09, 6.6461e-10, -6.138e-09, -8.9431e-10, -5.3429e-09, 2.1193e-09, 1.0972e-08,
      -5.646e-10, 5.9038e-09, 4.5771e-09, 1.6783e-08, -1.5387e-08, -1.5257e-08, -1.9335e-09, 4.0026e-08, -1.2389e-08,
      -2.5277e-08, 1.3246e-08, 5.0921e-09, 6.8142e-10, -5.1391e-08, 8.6542e-09, 7.4972e-09, -9.8412e-09, -2.4945e-08,
      1.6484e-08, 4.4946e-08, -9.8824e-09, -2.154e-08, -1.1396e-08, -1.4894e-08, 2.8889e-08, 6.6301e-08, -2.738e-08,
      2.1772e-08, 1.4056e-09, 2.7594e-08, -4.8944e-08, -1.1936e-08, 8.1011e-09, -1.5296e-08, -2.0293e-09, -4.4038e-09,
      1.6659e-08, 1.5985e-08, 4.7118e-09, 7.1223e-09, -1.4689e-09, -4.2709e-09, -3.8988e-09, -5.4227e-09, -1.9556e-09,
      -5.2052e-09, 1.6235e-09, 2.8634e-09, -4.8754e-09, -1.6296e-09, -5.2731e-09, -1.0687e-10, 5.9939e-10, -8.4025e-10,
      3.1297e-09, -5.6032e-09, 3.6361e-09, 3.8083e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.060684, -0.28517, -0.13417,
      0.038874, 0.0031646, 0.39239, 0.72232, 0.54314, -0.017551, -0.018871, -0.029742, 0.019988, 0.020765, -0.0020499,
      0.00031759, 0.033434, -0.0034117, -0.034563, -0.00014577, 0.05478, 0.0049564, -0.025239, -0.00062922, -0.053562,
      0.036095, -0.042496, -0.0016971, -0.41384, -0.0083995, 0.021356, -0.0016759, 0.14133, -9.7478e-05, 0.37836,
      -0.0010158, -0.43001, 0.0030053, 0.0, 0.0]
    - [1.2453e-09, 5.1739e-08, 3.5401e-08, 2.555e-09, 2.4811e-10, -1.2027e-10, -8.235e-08, -3.8689e-09, 5.0984e-09,
      3.9435e-10, 5.0739e-11, -2.5311e-11, 1.6651e-08, 7.5305e-09, -3.38e-10, -8.5159e-10, 3.0722e-11, -1.225e-11,
      7.2047e-09, 1.025e-08, 6.8049e-10, -2.441e-10, -1.1447e-14, 0.0, 1.8499e-10, 4.6273e-09, 1.5652e-10, 5.3922e-12,
      0.0, 0.0, 1.4314e-10, -3.3088e-10, -5.0725e-12, 0.0, 0.0, 0.0, 9.9528e-11, 2.3052e-11, 0.0, 0.0, 0.0, 0.0,
      -1.926e-09, -9.361e-08, -7.6423e-08, -5.0001e-09, -6.8619e-10, -5.4498e-11, 1.6354e-07, 1.6714e-08, -2.1366e-09,
      2.0779e-09, 1.5146e-10, -1.228e-10, -3.9355e-08, 1.7836e-11, 3.2748e-09, 7.3177e-10, 1.4031e-10, 0.0, -1.634e-08,
      -6.0299e-09, 7.2617e-10, -2.6547e-11, 0.0, 0.0, -2.522e-09, -3.9369e-09, -6.5704e-11, 0.0, 0.0, 0.0, 1.5955e-09,
      -4.4543e-10, 0.0, 0.0, 0.0, 0.0, 1.0093e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 1.1183e-09, 5.9664e-08, 4.0929e-08,
      3.8701e-09, -5.7646e-11, -1.3756e-10, -9.6733e-08, -1.297e-08, 4.134e-09, -6.7957e-10, 4.3732e-10, 0.0, 2.1639e-08,
      2.0702e-09, -7.7381e-10, -1.039e-09, 0.0, 0.0, 9.7323e-09, 9.9747e-09, 1.259e-09, 0.0, 0.0, 0.0, 6.0448e-10,
      4.1849e-09, 0.0, 0.0, 0.0, 0.0, 1.7102e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.4529e-09, -3.1521e-08, -2.3156e-08,
      -2.3178e-09, 5.4424e-11, 5.6285e-08, -2.5685e-10, -3.1657e-09, 9.8882e-10, 0.0, -8.067e-09, 1.5315e-09, -2.6961e-09,
      0.0, 0.0, -6.8294e-09, 2.3674e-09, 0.0, 0.0, 0.0, -1.7068e-09, 0.0, 0.0, 0.0, 0.0, -7.2353e-10, 2.3551e-09,
      6.134e-09, 4.2149e-10, -1.5978e-08, 5.997e-09, -4.2837e-09, 0.0, 8.695e-10, -9.4532e-09, 0.0, 0.0, 1.7534e-09,
      0.0, 0.0, 0.0, -3.9812e-10, 1.9409e-09, 4.9052e-09, -5.3943e-09, 5.2632e-09, 0.0, 8.8783e-10, 0.0, 0.0, -2.0446e-09,
      2.1102e-09, -6.0798e-09, 7.2669e-09, -5.1257e-10, -2.5954e-09, 9.2583e-09, -3.9604e-09, 1.1953e-08, -2.8147e-08,
      4.3605e-09, 6.9516e-09, -2.0962e-08, -6.9779e-09, 9.4932e-09, 5.0643e-08, -1.3591e-08, -8.0979e-09, 9.465e-09,
      1.2862e-08, -2.4067e-08, -1.2123e-08, 5.9894e-09, 2.141e-09, 9.9278e-09, 1.7665e-08, -1.0713e-08, -6.8874e-08,
      2.8807e-08, -5.9103e-09, 5.9126e-09, -7.8653e-10, -2.109e-09, -2.7988e-08, 1.1771e-08, -1.1067e-08, -9.7728e-09,
      -4.9122e-08, 7.5332e-08, 1.8876e-08, -1.0822e-08, 8.8766e-09, 2.7672e-10, 6.5628e-09, -1.4796e-08, -6.0358e-09,
      -7.3005e-10, -3.9804e-09, -1.137e-09, 5.6445e-09, 3.4375e-09, 1.3542e-08, -4.9759e-09, 6.5615e-09, 1.8294e-09,
      5.2458e-09, -7.6399e-09, -2.4789e-10, 3.1661e-09, 1.0204e-10, -5.2281e-10, -5.7952e-09, 3.6856e-09, -5.0641e-09,
      1.1124e-09, -2.7016e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.080113, 0.055094, -0.13431, -0.031861, -0.048289,
      0.09302, 0.045314, 0.36308, -0.015086, 0.13663, 0.014467, 0.013286, -0.01779, -0.00064096, -0.00060667, -0.062255,
      -0.0029439, 0.026692, 0.0018417, 0.20013, 0.0054983, -0.1445, 0.00086239, -0.28887, -0.055449, 0.0037366,
      0.0029599, 0.56933, -0.0036725, -0.15021, 0.0009209, -0.12806, 0.0005397, -0.0064392, 0.00026492, 0.11334,
      0.00050819, 0.0, 0.0]
    - [-5.4518e-09, -4.8687e-08, -3.2598e-09, 4.2464e-10, 9.9535e-10, 8.9581e-11, 6.2704e-09, 2.5407e-08, 6.3736e-10,
      6.3724e-10, 3.1099e-10, -5.0475e-11, -2.9191e-09, -6.3207e-09, 1.0555e-09, -1.7081e-09, 1.5543e-10, -3.4526e-11,
      1.3248e-08, 5.4105e-09, 1.1782e-09, -1.9809e-10, 1.5168e-11, 0.0, -3.6855e-09, 3.6217e-09, 4.0526e-11, -3.2423e-12,
      0.0, 0.0, -4.1894e-11, 1.7458e-10, 4.9752e-12, 0.0, 0.0, 0.0, -1.7572e-11, -2.0416e-11, 0.0, 0.0, 0.0, 0.0,
      1.1314e-08, 9.3728e-08, 6.3699e-09, 5.5574e-10, -1.7703e-09, -1.5379e-10, -1.8151e-08, -2.9295e-08, -5.3884e-10,
      1.7515e-09, 1.3393e-10, -2.7148e-10, 1.148e-08, 1.5462e-08, 2.5241e-09, -1.077e-09, 5.2719e-10, 0.0, -2.0652e-08,
      2.8016e-09, 1.6507e-09, -3.0511e-10, 0.0, 0.0, 6.7808e-09, -2.0349e-09, -3.796e-11, 0.0, 0.0, 0.0, 1.7398e-10,
      1.7781e-10, 0.0, 0.0, 0.0, 0.0, -3.9351e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -9.5637e-09, -6.2455e-08, -5.156e-09,
      1.3941e-09, 1.0626e-09, -1.2238e-11, 2.1279e-08, 2.7363e-08, 4.3926e-10, 6.0172e-10, 4.9076e-10, 0.0, -4.8381e-09,
      -4.1513e-09, 1.2336e-09, -1.753e-09, 0.0, 0.0, 1.734e-08, 5.7461e-09, 1.5065e-09, 0.0, 0.0, 0.0, -3.8864e-09,
      3.5181e-09, 0.0, 0.0, 0.0, 0.0, 3.2602e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 6.7804e-09, 3.5282e-08, 7.5455e-10, 4.7947e-11,
      -7.372e-10, -1.8098e-08, -5.5701e-09, 1.9684e-10, 1.2905e-09, 0.0, 5.5934e-09, 2.7342e-09, -3.3807e-10, 0.0,
      0.0, -6.7157e-09, 2.6317e-09, 0.0, 0.0, 0.0, 2.0501e-09, 0.0, 0.0, 0.0, 0.0, -3.2039e-09, -1.0453e-08, -2.0969e-09,
      1.3555e-09, 1.2986e-08, -1.5746e-09, -1.3393e-09, 0.0, -2.3104e-11, 3.2713e-09, 0.0, 0.0, 3.9508e-09, 0.0,
      0.0, 0.0, 1.0649e-10, -1.5343e-09, -8.492e-10, 1.3006e-09, -1.0573e-09, 0.0, -5.8806e-11, 0.0, 0.0, 6.6416e-10,
      -6.9359e-10, 4.0445e-10, -1.632e-09, 3.3398e-10, 5.3238e-10, -2.4679e-09, 2.4971e-10, 1.2108e-09, 5.5062e-09,
      -8.9709e-10, -1.3108e-09, 2.1585e-09, 6.5676e-11, -2.2019e-09, -6.4614e-09, 5.4823e-12, 1.6611e-09, 1.938e-09,
      3.3476e-09, -3.062e-09, -2.0172e-09, 1.902e-09, -2.5884e-10, 2.1628e-09, 5.9624e-09, -8.5899e-09, 6.4229e-09,
      -5.6883e-10, 4.0668e-10, -5.9782e-10, -4.6989e-09, -1.5062e-09, 1.5573e-08, -3.8487e-09, -3.9904e-09, -4.3291e-09,
      -8.7261e-09, 1.1828e-08, 8.3282e-10, -2.4237e-09, -1.0641e-09, -6.0935e-09, -1.3897e-08, 1.5506e-08, 3.9652e-09,
      -2.3873e-09, 2.149e-09, -7.6434e-09, -1.4342e-08, 2.1955e-08, 4.2866e-10, -5.1613e-09, -1.2868e-09, 2.6906e-08,
      6.3273e-08, -7.601e-08, -1.6437e-08, 1.6282e-08, 3.0014e-10, -1.8013e-08, -4.5103e-08, 5.1914e-08, 1.3098e-08,
      -1.1253e-08, -5.1143e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.40813, -0.043445, 0.05208, -0.0053456, 0.0098786,
      0.58305, -0.055357, -0.17492, -0.0013528, -0.52356, -0.066624, -0.00099335, 0.12184, -0.0015312, 0.0022407,
      0.15606, -0.0023822, 0.0056854, -0.00055173, -0.035616, 0.0017519, -0.21242, 0.00017573, -0.078486, 0.0083651,
      -0.23528, 0.00042003, -0.15573, 0.0018575, -0.48597, 3.4184e-05, -0.066396, 0.00021797, 3.0024, -0.0018243,
      -2.7333, 0.00042818, 0.0, 0.0]
    - [-1.7324e-08, 2.0247e-08, 1.6422e-08, -2.853e-10, -2.7242e-09, -1.5865e-10, -3.9734e-08, -8.3074e-09, 4.9384e-09,
      -1.4242e-09, -7.8085e-10, 1.4466e-10, -2.6036e-09, -9.3593e-09, -4.4958e-09, 4.1129e-09, -4.7234e-10, 9.1523e-11,
      -2.6399e-08, -1.6616e-08, -3.3426e-09, 6.5409e-10, -3.7632e-11, 0.0, 7.4069e-09, -1.1103e-08, -2.9217e-10,
      -3.733e-12, 0.0, 0.0, -2.7667e-10, 1.5729e-10, -1.5138e-12, 0.0, 0.0, 0.0, -9.3651e-11, -4.6224e-12, 0.0,
      0.0, 0.0, 0.0, 2.895e-08, -4.2018e-08, -3.134e-08, -3.6732e-09, 4.6296e-09, 3.7748e-10, 6.299e-08, -3.3749e-08,
      -1.0861e-08, -6.5713e-09, -2.6172e-10, 7.0004e-10, -8.2427e-09, 8.8995e-11, -6.5213e-09, 2.3962e-09, -1.3439e-09,
      0.0, 4.0872e-08, -8.5688e-09, -3.5064e-09, 8.6462e-10, 0.0, 0.0, -1.2988e-08, 4.5744e-09, 9.2456e-11, 0.0,
      0.0, 0.0, -5.5234e-10, -3.7687e-10, 0.0, 0.0, 0.0, 0.0, -3.9272e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.093e-08,
      2.1357e-08, 2.4638e-08, -2.1471e-09, -2.6687e-09, 4.6164e-12, -4.9835e-08, -2.6644e-09, 5.3143e-09, -7.8623e-10,
      -1.3966e-09, 0.0, -6.0622e-09, -1.1105e-08, -4.7002e-09, 4.5513e-09, 0.0, 0.0, -3.6883e-08, -1.7999e-08, -4.1352e-09,
      0.0, 0.0, 0.0, 7.6724e-09, -1.0869e-08, 0.0, 0.0, 0.0, 0.0, -4.3064e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.1008e-08,
      -1.0018e-08, -6.1051e-09, -1.1864e-09, 1.7778e-09, 1.5074e-08, -1.26e-08, -2.2906e-10, -2.3577e-09, 0.0, -1.9309e-09,
      -4.3265e-09, 1.4068e-09, 0.0, 0.0, 1.6349e-08, -6.5474e-09, 0.0, 0.0, 0.0, -3.9679e-09, 0.0, 0.0, 0.0, 0.0,
      -4.0777e-09, 2.8973e-09, 8.1218e-09, -2.2466e-09, -1.0715e-08, 9.5349e-09, 6.2007e-10, 0.0, -4.4585e-09, 1.5672e-09,
      0.0, 0.0, -1.1282e-08, 0.0, 0.0, 0.0, -3.8983e-10, 1.6762e-09, 3.632e-09, -3.4224e-09, 5.5323e-09, 0.0, -1.5048e-09,
      0.0, 0.0, -5.4014e-10, 2.6956e-09, -4.5129e-09, 4.1859e-09, -1.4184e-09, -2.4111e-10, 9.7309e-10, -7.6612e-09,
      1.0203e-08, -1.1517e-08, 2.6873e-09, 1.4188e-09, 2.8677e-10, 5.5921e-09, -4.9159e-11, 8.1507e-09, 5.2676e-10,
      -4.4872e-09, -1.2645e-09, 3.953e-09, -1.1936e-08, 8.1917e-09, -3.6128e-09, 2.4801e-09, 4.8371e-09, 7.6312e-09,
      -4.0781e-09, -3.3567e-08, 8.7256e-09, 1.2939e-09, 3.5139e-09, 3.2145e-09, -3.5615e-09, -2.866e-08, 7.04e-09,
      7.2885e-11, -2.1976e-09, -1.8597e-08, 2.5598e-08, -2.8343e-10, -2.4542e-09, 1.0606e-09, -1.1039e-09, -4.7267e-09,
      4.7129e-09, 2.8156e-09, 1.132e-10, -4.8446e-10, -3.1073e-09, -3.9284e-09, 1.0838e-08, 5.5993e-09, -2.6679e-09,
      -1.0592e-09, 8.5918e-09, 2.373e-08, -3.1634e-08, -8.8766e-09, 5.658e-09, 1.545e-11, -5.8997e-09, -1.6084e-08,
      1.8779e-08, 5.4017e-09, -4.0529e-09, 6.4377e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.17009, 0.036136, 0.052848,
      0.01993, 0.040891, 0.18242, -0.25592, -0.15232, 0.0074104, -0.21692, -0.014489, -0.0039261, 0.018339, 0.00035912,
      7.4123e-05, -0.033608, 0.0015443, 0.079752, -0.0016922, 0.084033, -0.0011686, -0.14587, -0.0005209, -0.1807,
      0.012066, -0.10326, -0.00073594, 0.11144, 0.0033537, -0.19468, 0.00018536, -0.014742, 0.00014689, 0.87561,
      -0.00038522, -0.77871, -0.00081764, 0.0, 0.0]
    - [7.9197e-10, -5.0469e-08, 2.072e-09, 1.9715e-10, 2.6604e-10, -7.6919e-11, 3.9987e-08, 7.2211e-09, 1.7128e-09,
      1.0246e-09, 8.9692e-11, -2.2754e-11, -1.8753e-08, -1.5932e-08, -1.3823e-09, -1.1114e-10, 9.0084e-12, -6.5063e-12,
      1.6405e-08, -4.378e-09, -1.5195e-10, 3.4788e-11, 9.0545e-12, 0.0, -5.1609e-09, -5.9009e-10, -1.1548e-10, -1.3597e-11,
      0.0, 0.0, -4.6519e-10, 4.9546e-10, 7.1897e-12, 0.0, 0.0, 0.0, -1.0428e-10, -3.559e-11, 0.0, 0.0, 0.0, 0.0,
      -4.8292e-09, 9.7986e-08, -5.5187e-09, 4.2811e-10, -3.5207e-10, -1.5847e-10, -8.3865e-08, -1.7722e-08, -5.7799e-09,
      9.1805e-10, 3.9306e-11, -7.9347e-11, 4.2515e-08, 2.8707e-08, -7.1902e-10, 9.3323e-11, 1.4889e-10, 0.0, -2.2628e-08,
      3.9032e-09, 2.0404e-10, -1.047e-10, 0.0, 0.0, 1.1322e-08, 4.1403e-10, 4.4752e-12, 0.0, 0.0, 0.0, -8.0637e-10,
      6.8376e-10, 0.0, 0.0, 0.0, 0.0, -9.9294e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.1273e-09, -6.6797e-08, 2.8462e-09,
      5.954e-10, 3.6115e-10, -1.2865e-10, 5.7955e-08, 1.7583e-08, 5.0178e-11, 1.254e-09, 1.0921e-10, 0.0, -2.2647e-08,
      -1.7352e-08, -1.7397e-09, -2.7456e-10, 0.0, 0.0, 2.1243e-08, -3.5319e-09, 2.163e-10, 0.0, 0.0, 0.0, -5.9295e-09,
      -7.3263e-10, 0.0, 0.0, 0.0, 0.0, -4.1591e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.284e-09, 3.6372e-08, -2.2878e-09,
      -1.3649e-11, -1.5957e-10, -4.0747e-08, 1.5731e-10, -1.7337e-09, 1.2012e-09, 0.0, 1.0211e-08, 8.8614e-09, -1.4052e-09,
      0.0, 0.0, -8.4465e-09, 3.2687e-09, 0.0, 0.0, 0.0, 3.4052e-09, 0.0, 0.0, 0.0, 0.0, 9.1195e-10, -1.3903e-08,
      1.1654e-09, 8.4519e-10, 1.859e-08, -4.7812e-09, -1.8293e-09, 0.0, 5.9453e-10, 8.6982e-10, 0.0, 0.0, 5.2561e-09,
      0.0, 0.0, 0.0, 3.2886e-10, -2.7791e-09, 7.9023e-10, 2.3309e-09, -4.1084e-09, 0.0, -7.2436e-10, 0.0, 0.0, 6.4723e-10,
      -2.5242e-09, 2.0939e-10, -3.5857e-09, -3.4988e-10, -2.3993e-09, -1.2602e-09, 5.0031e-09, 5.0764e-09, 8.7894e-09,
      1.7433e-09, 8.2693e-09, -2.1591e-09, -3.1677e-09, -1.5067e-08, 2.509e-09, -5.1131e-09, -1.1267e-08, 4.5568e-09,
      1.2516e-09, 3.7063e-09, -1.8953e-08, 4.8429e-09, 1.2521e-09, 2.5657e-09, 1.7242e-08, -3.4708e-08, 1.8491e-08,
      -1.089e-09, -4.0904e-09, -2.883e-09, -3.0991e-09, -2.889e-09, 5.6317e-08, -1.8042e-08, 7.9916e-09, -1.6627e-08,
      -4.4596e-08, 6.5357e-08, 1.35e-08, -8.0092e-09, -6.4655e-09, 2.4307e-09, 6.9068e-09, -9.3119e-10, 9.3928e-10,
      3.9279e-09, 6.9117e-09, 1.2206e-09, 9.6724e-09, 5.5905e-10, -9.9154e-10, 1.7789e-09, -5.8759e-09, 4.6739e-09,
      1.5322e-08, -5.8016e-08, -2.4281e-08, 3.8095e-09, 1.4675e-09, -4.45e-09, -1.9254e-08, 4.9394e-08, 2.0079e-08,
      -5.5244e-09, -1.6345e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.042589, -0.18224, 0.092534, 0.048299, 0.070177,
      -0.16535, 0.25989, -0.14155, 0.004143, 0.056431, -0.096326, -0.0016267, -0.06592, -0.0023971, -0.00098453,
      -0.066509, -0.0030133, -0.039899, -0.0016427, 0.072575, 0.0024045, 0.062183, -0.00060805, -0.13409, 0.050079,
      0.049585, -0.0019179, 0.42166, -0.00070474, 0.32757, -0.001648, 0.017633, -0.00020542, -1.9249, -9.5068e-05,
      1.705, -0.00043667, 0.0, 0.0]
    - [-5.2299e-09, 1.2535e-08, -1.2446e-08, -1.5646e-09, -4.1074e-11, 8.753e-11, -1.6003e-08, 9.9133e-09, 3.0373e-09,
      1.0497e-10, 6.9465e-11, 4.0796e-12, -1.0801e-08, -5.439e-09, 5.8524e-10, -1.4273e-10, -3.5787e-11, 4.1789e-12,
      -2.7261e-09, 1.0678e-09, -1.8292e-10, 1.2139e-10, -8.173e-12, 0.0, 5.6058e-09, 2.0952e-09, -1.0113e-10, 6.0826e-12,
      0.0, 0.0, 3.3218e-10, 1.4468e-10, -3.0962e-12, 0.0, 0.0, 0.0, 2.7632e-11, -1.0901e-12, 0.0, 0.0, 0.0, 0.0,
      1.0875e-08, -2.5079e-08, 2.2887e-08, 1.718e-09, -2.7068e-10, 8.9133e-12, 2.4876e-08, -1.3155e-08, -1.1357e-09,
      -1.2285e-09, 3.0418e-11, 2.0591e-11, 9.9305e-09, 2.9237e-09, 1.3377e-10, -5.1961e-10, -7.4527e-11, 0.0, -2.5131e-09,
      3.9458e-09, 2.3219e-10, 1.5349e-10, 0.0, 0.0, -1.2193e-08, -1.5023e-09, -8.4506e-11, 0.0, 0.0, 0.0, 1.4744e-09,
      -4.1234e-10, 0.0, 0.0, 0.0, 0.0, 1.2698e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -6.1151e-09, 1.1729e-08, -1.4131e-08,
      -1.5738e-09, 2.7537e-11, 7.9533e-11, -5.9381e-09, 1.2142e-08, 3.6028e-09, 1.7874e-10, -6.9186e-11, 0.0, -1.3482e-08,
      -3.9525e-09, 1.2782e-09, 8.3097e-11, 0.0, 0.0, -5.3864e-09, -2.7552e-11, -2.1403e-10, 0.0, 0.0, 0.0, 6.3118e-09,
      2.1976e-09, 0.0, 0.0, 0.0, 0.0, 3.4873e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 5.6343e-09, -6.0311e-09, 6.6562e-09,
      5.0003e-10, -7.6858e-11, 1.3807e-09, -1.1171e-08, 1.1184e-09, -4.8926e-10, 0.0, 5.5418e-09, -4.3793e-09, 1.5562e-09,
      0.0, 0.0, 1.1534e-09, -1.3965e-10, 0.0, 0.0, 0.0, -3.6979e-09, 0.0, 0.0, 0.0, 0.0, -7.0654e-10, 2.6295e-09,
      -2.5593e-09, 1.8689e-10, 6.0902e-09, 7.1083e-09, 1.2361e-10, 0.0, -2.6743e-09, 4.8557e-09, 0.0, 0.0, -3.6003e-09,
      0.0, 0.0, 0.0, -3.8724e-11, 9.8207e-10, -1.7321e-09, -1.3454e-10, 2.9757e-09, 0.0, -1.4008e-09, 0.0, 0.0,
      3.8804e-11, 1.1833e-09, -3.0915e-10, 1.1993e-09, -8.2757e-10, 2.2534e-09, -3.6864e-10, -2.4716e-09, 1.7278e-10,
      -8.0926e-10, 8.8241e-10, -6.5942e-09, 1.2198e-09, -1.1131e-09, 7.864e-09, -8.174e-09, 3.6971e-09, 6.2133e-09,
      -7.3276e-10, 4.5816e-09, -1.1626e-08, 1.0065e-08, -4.2777e-09, 2.19e-09, -3.6859e-09, -1.8476e-08, 2.8666e-08,
      -9.1247e-09, -2.0942e-09, -2.5426e-09, 5.7772e-10, -4.114e-09, 3.7623e-09, -2.7143e-08, 5.7843e-09, -1.3097e-08,
      8.1017e-09, 2.2781e-08, -3.2901e-08, -5.1784e-09, 8.7138e-10, -1.223e-09, -2.6184e-09, -9.7691e-09, 2.9486e-08,
      1.0137e-08, -8.0227e-11, 1.353e-10, -8.8546e-09, -2.3191e-08, 3.9292e-08, 1.1332e-08, -7.0009e-09, 6.7967e-11,
      1.2182e-08, 3.4278e-08, -9.1822e-08, -3.1302e-08, 1.2565e-08, 2.0171e-09, -6.2711e-09, -1.7078e-08, 5.4711e-08,
      2.031e-08, -8.5281e-09, -1.337e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.031078, 0.11795, 0.031677, -0.02994, -0.037396,
      -0.033154, -0.16111, -0.13501, -0.0073892, 0.062749, 0.0067458, 0.0027721, -0.0038665, 0.00060115, 0.00046484,
      0.056601, 0.0010599, -0.047929, 0.00035296, -0.12305, -0.0027021, 0.037123, 0.00032906, 0.12633, -0.0037304,
      0.11322, 0.0016619, -0.10341, 0.001719, 0.50048, 0.00013679, 0.44377, -0.00013918, -1.9478, 0.00098731, 1.393,
      -0.0013633, 0.0, 0.0]
digest: sha256:b55b566454aae20fae428435b485b104d2236c66f9407ed704d740a1e3ea7a56
